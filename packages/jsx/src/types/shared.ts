// The types that every entry exports.

export type { KairoRoot, UseProp, View } from '@kairo/adapter-core'
export type { ClassValue, CSSProperties, Ref, StyleValue } from './attributes.ts'
export type { Children } from './components.ts'
export type { EventHandler } from './events.ts'
export type { ComponentProps, JSX } from './jsx.ts'
