import { effect, inject, InjectToken, provide, Scope } from '@kairo/engine'
import { expect, test, vi } from 'vitest'
import { boom, inScope } from './support.js'

test('a scope takes under 100 bytes', () => {
  const used = () => (globalThis.gc(), process.memoryUsage().heapUsed)
  const scopes = Array(100_000).fill(null)
  const parent = new Scope()
  const before = used()
  for (const n of scopes.keys()) scopes[n] = new Scope(parent)
  expect((used() - before) / scopes.length).toBeLessThan(100)
})

test('a repeated lookup in a deep tree visits few scopes, and sees a later provider', () => {
  const Theme = InjectToken.for('theme')
  const scopes = [new Scope()]
  inScope(scopes[0], () => provide(Theme, 'dark'))
  while (scopes.length < 10_000) {
    scopes.push(new Scope(scopes.at(-1)))
    inScope(scopes.at(-1), () => provide(InjectToken.for('other'), 0))
  }
  const lookUp = () => inScope(new Scope(scopes.at(-1)), () => inject(Theme))
  lookUp()
  const has = vi.spyOn(Map.prototype, 'has')
  const [found, visits] = [lookUp(), has.mock.calls.length]
  has.mockRestore()
  expect([found, visits < 40]).toEqual(['dark', true])
  inScope(scopes[5000], () => provide(Theme, 'light'))
  expect(lookUp()).toBe('light')
})

test('useFactory gets its deps', () => {
  const [Base, Double] = [InjectToken.for('base'), InjectToken.for('double')]
  const found = inScope(new Scope(), () => {
    provide(Base, 2)
    provide({ provide: Double, useFactory: (base) => base * 2, deps: [Base] })
    return inject(Double)
  })
  expect(found).toBe(4)
})

test('an effect that throws undoes those before it', () => {
  const scope = new Scope()
  const cleanup = vi.fn()
  inScope(scope, () => (effect(() => cleanup), effect(() => boom())))
  expect(() => scope.attach()).toThrow('boom')
  expect(cleanup).toHaveBeenCalledOnce()
})

test('misuse names the fix', () => {
  expect(() => inject(InjectToken.for('x'))).toThrow(/in a setup function/)
  inScope(new Scope(), () => {
    expect(() => inject(InjectToken.for('cart'))).toThrow(/Nothing provides "cart". Call provide/)
    expect(() => provide({})).toThrow(/Pass a token and a value/)
  })
})
