/** Only WebKit on iOS and iPadOS has this property, in Safari and in a webview alike. */
export const isIos = (): boolean => CSS.supports("-webkit-touch-callout", "none");
