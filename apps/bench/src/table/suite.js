import { launchBrowser } from '@kairo/config/browser'
import { bundle, ours } from '../harness/bundle.js'
import { pick, race } from '../harness/race.js'
import { printRatios } from '../harness/report.js'

const portable = { portable: true }
const v1 = (name) => ({ entry: `solid-v1/table/${name}.js`, host: 'solid-v1' })

const hosts = {
  Vue: {
    native: { entry: 'src/table/vue-native.js' },
    Pinia: { entry: 'src/table/vue-pinia.jsx' },
    Nanostores: { entry: 'src/table/vue-nanostores.js' },
    'TanStack Store': { entry: 'src/table/vue-tanstack.js' },
    ...ours('src/table/vue-kairo.js', 'vue', portable),
  },
  'Solid 2': {
    native: { entry: 'src/table/solid-native.js', host: 'solid' },
    ...ours('src/table/solid-kairo.js', 'solid', portable),
  },
  'Solid 1.9': {
    native: v1('native'),
    Nanostores: v1('nanostores'),
    'TanStack Store': v1('tanstack'),
    ...ours('solid-v1/table/kairo.js', 'solid-v1', portable),
  },
}

// Layout takes most of the time, so script alone is timed without it, and many more times.
const WITH_LAYOUT = { laidOut: true, warmUps: 2, rounds: 5 }
const SCRIPT_ALONE = { laidOut: false, warmUps: 4, rounds: 21 }

// The table is never painted, since painting is the same for all and slow without a GPU.
const html = (laidOut) => `<!doctype html>
<style>table { table-layout: fixed; width: 40em; visibility: hidden } .selected { color: red }</style>
<table id="app" ${laidOut ? '' : 'hidden'}></table><script type="module" src="/app.js"></script>`
// An isolated page gets a finer clock.
const headers = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

async function startInPage(browser, contender, laidOut) {
  const script = await bundle(contender)
  const page = await browser.newPage()
  await page.route('**/*', (route) =>
    route.request().url().endsWith('.js')
      ? route.fulfill({ body: script, contentType: 'text/javascript; charset=utf-8' })
      : route.fulfill({ body: html(laidOut), contentType: 'text/html', headers }),
  )
  await page.goto('http://localhost/')
  const devtools = await page.context().newCDPSession(page)
  const perform = (...step) => page.evaluate((step) => window.bench.perform([step]), step)
  async function megabytes() {
    await devtools.send('HeapProfiler.collectGarbage')
    return (await devtools.send('Runtime.getHeapUsage')).usedSize / 2 ** 20
  }
  async function weigh() {
    const empty = await megabytes()
    await perform('create', 1000)
    const page = await megabytes()
    await perform('clear')
    return { page, rows: page - empty }
  }
  return {
    cases: [...(laidOut ? ['memory'] : []), ...(await page.evaluate(() => window.bench.cases))],
    sample: (test) =>
      test === 'memory' ? weigh() : page.evaluate((test) => window.bench.sample(test), test),
    stop: () => page.close(),
  }
}

export default async function (words) {
  const browser = await launchBrowser(['--js-flags=--expose-gc'])
  console.log(`Chromium ${browser.version()}`)
  for (const host of pick(Object.keys(hosts), words)) {
    const run = ({ laidOut, ...sampling }) => {
      const start = (contender) => startInPage(browser, contender, laidOut)
      return race({ contenders: hosts[host], start, words, ...sampling })
    }
    const { memory, ...timed } = await run(WITH_LAYOUT)
    if (Object.keys(timed).length) {
      printRatios(`The table in ${host}: script and layout`, timed)
      printRatios(`The table in ${host}: script alone`, await run(SCRIPT_ALONE))
    }
    if (!memory) continue
    printRatios(
      `The table in ${host}: heap with 1,000 rows`,
      { 'whole page': memory },
      'page',
      'MB',
    )
    printRatios(
      `The table in ${host}: heap that the rows add`,
      { 'rows alone': memory },
      'rows',
      'MB',
    )
  }
  await browser.close()
}
