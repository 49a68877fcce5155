/** Vue's spelling of each event, as in `onKeydown`. Solid runs it, but its types know only `Known`. */
export type OneCapitalHandlers<Target, Known> = {
  [Name in keyof HTMLElementEventMap as Exclude<`on${Capitalize<Name>}`, keyof Known>]?:
    | ((event: HTMLElementEventMap[Name] & { currentTarget: Target }) => void)
    | undefined
}
