title: { ru: Режимы грузовых вагонов, en: Freight wagon modes }
summary:
  ru: Как выбрать режим по загрузке и колодкам, когда нужен горный режим и что меняется в длинных и тяжёлых поездах.
  en: How to choose the mode by load and blocks, when mountain mode is needed and what changes in long and heavy trains.
minutes: 14
roles: [driver, inspector]
exercises: [modes]
covers:
  - lecture/freight-modes
  - lecture/refrigerated-modes
  - lecture/mountain-mode
  - lecture/long-trains
  - "order/app-1:20"
  - "order/app-1:21"
  - "order/app-1:22"
