title: { ru: Удержание поезда на уклоне, en: Holding a train on a gradient }
summary:
  ru: Сколько башмаков и ручных тормозов удержат поезд на перегоне, если на автотормоза рассчитывать нельзя.
  en: How many skids and hand brakes hold a train on the open line when its automatic brakes cannot be relied on.
minutes: 12
roles: [driver, inspector]
exercises: [skids]
calculator: skids
covers: [lecture/holding, rules/table-III-4, "order/app-1:24"]
cases:
  empties: { rule: skids, input: { weight: 3100, gradient: 16, axleLoad: 6 } }
  loaded: { rule: skids, input: { weight: 3100, gradient: 16, axleLoad: 20 } }
  between-columns: { rule: skids, input: { weight: 4600, gradient: 9, axleLoad: 21 } }
  short-of-axles: { rule: skids, input: { weight: 4000, gradient: 12, axleLoad: 20, handBrakeAxles: 24 } }
  short-of-axles-light: { rule: skids, input: { weight: 4000, gradient: 12, axleLoad: 6, handBrakeAxles: 24 } }
