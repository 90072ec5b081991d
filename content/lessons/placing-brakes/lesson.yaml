title: { ru: Размещение тормозов в поезде, en: Placing brakes in a train }
summary:
  ru: Какие тормоза должны быть включены, где можно ставить вагоны без тормоза и что делать при отказе в хвосте.
  en: Which brakes must be cut in, where unbraked wagons may stand and what to do when a brake fails at the tail.
minutes: 10
roles: [driver, inspector, conductor]
exercises: [marshalling]
covers: [lecture/placing, lecture/who-switches]
