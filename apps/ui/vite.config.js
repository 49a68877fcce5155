import library from '@kairo/vite/library'

export default { plugins: [library()] }
