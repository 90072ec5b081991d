title:
  ru: "Сколько осей ручного тормоза заменяет башмак"
  en: "How many hand-brake axles a skid replaces"
readings:
  - source: lecture/holding
    ru: "По общим нормам решает нагрузка на ось вагона. При {{holding.heavy-axle-load}} и больше башмак заменяет {{skid-replaces.heavy}} оси, при меньшей — {{skid-replaces.light}} ось."
    en: "Under the general norms the wagon’s axle load decides. At {{holding.heavy-axle-load}} or more a skid replaces {{skid-replaces.heavy}} axles; under that, {{skid-replaces.light}}."
  - source: "order/app-1:24"
    ru: "По приказу СВЕРД-204 решает род поезда: {{skid-replaces.loaded}} оси в гружёном, {{skid-replaces.empty}} в порожнем, {{skid-replaces.passenger}} в пассажирском, на МВПС и локомотиве."
    en: "Under order СВЕРД-204 the kind of train decides: {{skid-replaces.loaded}} axles in a loaded train, {{skid-replaces.empty}} in an empty one, {{skid-replaces.passenger}} in a passenger train, multiple unit or locomotive."
ruling:
  ru: "Первое правило общее, второе действует только на Свердловской дороге. В каждой задаче сказано, по какому из них считать."
  en: "The first rule is the general one; the second holds only on the Sverdlovsk Railway. Every task says which to use."
