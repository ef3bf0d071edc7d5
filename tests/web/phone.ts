export const PHONE = { width: 390, height: 664, deviceScaleFactor: 2, isMobile: true, hasTouch: true };

/** Runs in the page before its scripts. It sets the date and the language, and records what is handed to the share sheet. */
export function standInForPhone(offset, language) {
  Object.defineProperties(navigator, { language: { value: language }, languages: { value: [language] } });
  const RealDate = Date;
  window.Date = class extends RealDate {
    constructor(...parts) {
      super(...(parts.length > 0 ? parts : [RealDate.now() + offset]));
    }
    static now = () => RealDate.now() + offset;
  };
  window.shared = [];
  navigator.share = async (data) => void window.shared.push(data);
}
