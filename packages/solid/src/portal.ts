import { type Children, Portal as SolidPortal } from '#runtime'

export interface PortalProps {
  /** Where the children go. The default is `document.body`. */
  mount?: Element | null | undefined
  children?: Children
}

/** Renders its children in another element. The server renders nothing for it. */
export const Portal = SolidPortal as (props: PortalProps) => Children
