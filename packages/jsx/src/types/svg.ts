import type { ElementProps } from './attributes.ts'

/** TypeScript accepts any hyphenated name, so `stroke-width` is listed as `strokeWidth` alone. */
type SVGAttribute =
  | 'accumulate'
  | 'additive'
  | 'alignmentBaseline'
  | 'amplitude'
  | 'attributeName'
  | 'azimuth'
  | 'baseFrequency'
  | 'baselineShift'
  | 'begin'
  | 'bias'
  | 'by'
  | 'calcMode'
  | 'crossOrigin'
  | `clip${'Path' | 'PathUnits' | 'Rule'}`
  | `color${'' | 'Interpolation' | 'InterpolationFilters'}`
  | `${'' | 'c' | 'd' | 'f' | 'r'}${'x' | 'y'}`
  | `${'x' | 'y'}${'1' | '2' | 'ChannelSelector'}`
  | 'cursor'
  | 'd'
  | 'diffuseConstant'
  | 'direction'
  | 'display'
  | 'divisor'
  | 'dominantBaseline'
  | 'dur'
  | 'edgeMode'
  | 'elevation'
  | 'end'
  | 'exponent'
  | `fill${'' | 'Opacity' | 'Rule'}`
  | `filter${'' | 'Units'}`
  | `flood${'Color' | 'Opacity'}`
  | 'fr'
  | 'from'
  | `font${'Family' | 'Size' | 'Stretch' | 'Style' | 'Variant' | 'Weight'}`
  | `gradient${'Transform' | 'Units'}`
  | 'height'
  | 'href'
  | 'imageRendering'
  | `in${'' | '2'}`
  | 'intercept'
  | `k${1 | 2 | 3 | 4}`
  | 'kernelMatrix'
  | `key${'Points' | 'Splines' | 'Times'}`
  | 'lengthAdjust'
  | 'letterSpacing'
  | 'lightingColor'
  | 'limitingConeAngle'
  | `marker${'End' | 'Height' | 'Mid' | 'Start' | 'Units' | 'Width'}`
  | `mask${'' | 'ContentUnits' | 'Type' | 'Units'}`
  | 'max'
  | 'method'
  | 'min'
  | 'mode'
  | 'numOctaves'
  | 'offset'
  | 'opacity'
  | 'operator'
  | 'order'
  | 'orient'
  | 'overflow'
  | 'paintOrder'
  | `path${'' | 'Length'}`
  | `pattern${'ContentUnits' | 'Transform' | 'Units'}`
  | 'pointerEvents'
  | `points${'' | `At${'X' | 'Y' | 'Z'}`}`
  | `preserve${'Alpha' | 'AspectRatio'}`
  | 'primitiveUnits'
  | 'r'
  | 'radius'
  | `${'ref' | 'target'}${'X' | 'Y'}`
  | `repeat${'Count' | 'Dur'}`
  | 'restart'
  | 'result'
  | 'rotate'
  | 'scale'
  | 'seed'
  | 'shapeRendering'
  | 'side'
  | 'slope'
  | 'spacing'
  | `specular${'Constant' | 'Exponent'}`
  | 'spreadMethod'
  | 'startOffset'
  | 'stdDeviation'
  | 'stitchTiles'
  | `stop${'Color' | 'Opacity'}`
  | `stroke${'' | 'Dasharray' | 'Dashoffset' | 'Linecap' | 'Linejoin' | 'Miterlimit' | 'Opacity' | 'Width'}`
  | 'surfaceScale'
  | 'systemLanguage'
  | 'tableValues'
  | 'to'
  | `transform${'' | 'Origin'}`
  | 'type'
  | `text${'Anchor' | 'Decoration' | 'Length' | 'Rendering'}`
  | 'values'
  | 'vectorEffect'
  | 'version'
  | 'viewBox'
  | 'visibility'
  | 'width'
  | 'wordSpacing'
  | 'writingMode'
  | `xlink${'Href' | ':href'}`
  | `xml${'Lang' | 'Space' | 'ns' | 'nsXlink'}`
  | 'z'

type SVGAttributes = { [Name in SVGAttribute]?: number | string | null | undefined | false } & {
  focusable?: boolean | 'true' | 'false' | undefined
}

export type SVGElements = {
  [Tag in Exclude<keyof SVGElementTagNameMap, keyof HTMLElementTagNameMap>]: ElementProps<
    SVGElementTagNameMap[Tag]
  > &
    SVGAttributes
}
