/** A key for `provide` and `inject`. Tokens are told apart by identity; the name is for errors. */
export class Token<T> {
  /** Never set. It lets TypeScript infer `T` from a token. */
  declare readonly __type?: T
  readonly name: string

  constructor(name: string) {
    this.name = name
  }

  static for<T>(name: string): Token<T> {
    return new Token(name)
  }

  toString(): string {
    return this.name
  }
}

/** A service: a function that is its own key, and whose result is what gets injected. */
export type Factory<T> = (...args: any[]) => T

export type Provider<T> = {
  provide: Token<T> | Factory<T>
  /** Accepted and ignored, as in kairo 0.4.0. */
  multi?: boolean
} & (
  | { useValue: T }
  | { useAlias: Token<T> | Factory<T> }
  | { useFactory: (...deps: any[]) => T; deps?: (Token<any> | Factory<any>)[] }
)
