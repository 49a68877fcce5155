packages:
  - packages/*
  - packages/conformance/solid-v1
  - packages/conformance/versions/*
  - apps/*
  - apps/bench/solid-v1
  - tooling/*

# Public packages depend on each other by plain version ranges, which also hold outside the workspace.
linkWorkspacePackages: true
updateNotifier: false
allowBuilds:
  vue-demi: false

catalog:
  '@solidjs/vite-plugin': ^3.0.1
  '@solidjs/web': ^2.0.4
  '@types/node': ^24.0.0
  '@vitejs/plugin-vue': ^6.1.1
  '@vitejs/plugin-vue-jsx': ^5.1.7
  jsdom: ^31.3.0
  kairo: 0.4.0
  pinia: ^4.1.0
  solid-js: ^2.0.5
  # TypeScript 7 breaks vue-tsc.
  typescript: 6.0.3
  vite: ^8.4.4
  vitest: ^5.1.2
  vue: ~3.5.43
  vue-tsc: ^3.4.1

catalogs:
  solid-v1:
    solid-js: ^1.9.21
    vite-plugin-solid: ^2.11.17
