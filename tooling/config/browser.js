import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']
const ON_MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'

async function findBrowser() {
  const folders = process.env.PATH.split(delimiter)
  const candidates = [
    ...NAMES.flatMap((name) => folders.map((folder) => join(folder, name))),
    ON_MAC,
  ]
  const installed = process.env.CHROMIUM_PATH ?? candidates.find(existsSync)
  if (installed) return installed
  if (process.platform !== 'linux')
    throw new Error('No Chromium was found. Set CHROMIUM_PATH to one.')
  return (await import('@sparticuz/chromium')).default.executablePath()
}

/** Starts the Chromium in `CHROMIUM_PATH` or on the PATH, or else the one from npm. */
export async function launchBrowser(args = []) {
  return chromium.launch({
    executablePath: await findBrowser(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', ...args],
  })
}

/** The list, kept up to date, of a page's warnings, errors and uncaught exceptions. */
export function collectProblems(page, problems = []) {
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) problems.push(message.text())
  })
  return problems
}
