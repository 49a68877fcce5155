/** The value of the field that an event is for. Vue's JSX types do not know which element that is. */
export const valueOf = (event: Event): string => (event.currentTarget as HTMLInputElement).value
