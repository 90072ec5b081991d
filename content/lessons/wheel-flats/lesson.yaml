title: { ru: Ползуны и навары, en: Wheel flats and build-ups }
summary:
  ru: Отчего заклинивает колёса пассажирского вагона, как этого не допустить и как ехать, если ползун уже есть.
  en: Why a passenger car's wheels lock, how to prevent it and how to run once there is a flat.
minutes: 15
roles: [driver, inspector, conductor]
exercises: [wheel-flat]
calculator: wheel-flat
drills: [stray-feed]
covers: [classes/8-causes, classes/8-testing, classes/8-faults, classes/8-adhesion, classes/8-winter]
cases:
  measured: { rule: wheel-flat, input: { vehicle: passenger-car, length: 110, wheelDiameter: 950 } }
unanswerable:
  - control: "8.4"
    ru: Последствия плохой очистки тормозной рычажной передачи от снега и льда.
    en: The consequences of poorly clearing snow and ice from the brake rigging.
