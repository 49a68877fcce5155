export { type CreateSpy, createTestingKairo, type TestingOptions } from './create-testing-kairo.ts'
export { overrideGetter } from './override-getter.ts'
