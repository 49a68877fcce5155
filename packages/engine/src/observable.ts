import type { Unsubscribable } from './cleanup.ts'

/** The key under which RxJS and its kin look for an observable. */
export const Symbol_observable: string | symbol = /* @__PURE__ */ (() =>
  (Symbol as { observable?: symbol }).observable ?? '@@observable')()

interface Observer<T> {
  closed?: boolean
  next?(value: T): void
  error?(reason: any): void
  complete?(): void
}

type ObserverWith<T, K extends keyof Observer<T>> = Observer<T> & Required<Pick<Observer<T>, K>>

export type NextObserver<T> = ObserverWith<T, 'next'>
export type ErrorObserver<T> = ObserverWith<T, 'error'>
export type CompletionObserver<T> = ObserverWith<T, 'complete'>
export type PartialObserver<T> = NextObserver<T> | ErrorObserver<T> | CompletionObserver<T>

export interface Subscribable<T> {
  subscribe(observer?: PartialObserver<T>): Unsubscribable
  subscribe(
    ...callbacks: [Observer<T>['next']?, Observer<T>['error']?, (() => void)?]
  ): Unsubscribable
}

export type InteropObservable<T> = { [key: symbol]: () => Subscribable<T> }
