- id: hold-01
  type: single
  roles: [driver, inspector]
  critical: true
  source: lecture/holding
  prompt:
    ru: "Грузовой поезд надолго остановился на спуске с неисправными автотормозами. На какие средства рассчитаны нормы удержания состава?"
    en: "A freight train has made a long stop on a descent with faulty automatic brakes. Which means do the norms for holding a consist rely on?"
  options:
    - { ru: "На ручные тормоза и тормозные башмаки", en: "Hand brakes and skids under the wheels", right: true }
    - { ru: "На кран вспомогательного тормоза локомотива", en: "The locomotive’s auxiliary brake valve" }
    - { ru: "На экстренное торможение с разрядкой магистрали", en: "An emergency application that vents the pipe" }
    - { ru: "На перекрытие концевых кранов между вагонами", en: "Closing the angle cocks between the wagons" }
  explanation:
    ru: "Ручным тормозам и башмакам не нужен воздух. Любой пневматический тормоз, в том числе после экстренного торможения, слабеет по мере утечек из цилиндров."
    en: "Hand brakes and skids need no air. Any air brake, even after an emergency application, weakens as its cylinders leak."

- id: hold-02
  type: single
  roles: [driver, inspector]
  critical: true
  source: practice/rounding
  prompt:
    ru: "Расчёт по таблице III.4 показал, что для удержания состава нужно {{=12.2 count}} башмака. Каким наименьшим числом башмаков можно его удерживать?"
    en: "The calculation from Table III.4 shows that {{=12.2 count}} skids are needed to hold a consist. What is the least number of skids that may hold it?"
  options:
    - { ru: "{{=13 count}}", en: "{{=13 count}}", right: true }
    - { ru: "{{=12 count}}", en: "{{=12 count}}" }
    - { ru: "{{=10 count}}", en: "{{=10 count}}" }
    - { ru: "{{=15 count}}", en: "{{=15 count}}" }
  explanation:
    ru: "Результат округляют вверх до целого. Двенадцать башмаков — меньше расчётной потребности, даже если не хватает совсем немного."
    en: "The result is rounded up to a whole number. Twelve skids are fewer than the calculation requires, however small the gap."

- id: hold-03
  type: single
  roles: [driver, inspector]
  critical: true
  source: lecture/holding
  prompt:
    ru: "В составе не хватает {{=12 count}} осей ручного тормоза. Башмаки лягут под вагоны с нагрузкой {{=7 t}} на ось. Какое наименьшее число башмаков покроет недостачу по общим нормам, без местных приказов?"
    en: "A consist is {{=12 count}} hand-brake axles short. The skids will go under wagons with an axle load of {{=7 t}}. What is the least number of skids that makes up the shortfall under the general norms, local orders aside?"
  options:
    - { ru: "{{=12 count}}", en: "{{=12 count}}", right: true }
    - { ru: "{{=4 count}}", en: "{{=4 count}}" }
    - { ru: "{{=6 count}}", en: "{{=6 count}}" }
    - { ru: "{{=36 count}}", en: "{{=36 count}}" }
  explanation:
    ru: "При нагрузке на ось меньше {{holding.heavy-axle-load}} башмак заменяет только {{skid-replaces.light}} ось. Четырёх башмаков хватило бы под тяжёлыми вагонами, где каждый заменяет {{skid-replaces.heavy}} оси."
    en: "At an axle load under {{holding.heavy-axle-load}} a skid replaces only {{skid-replaces.light}} axle. Four skids would do under heavy wagons, where each replaces {{skid-replaces.heavy}} axles."

- id: hold-04
  type: single
  roles: [driver, inspector]
  source: lecture/holding
  prompt:
    ru: "Нагрузка на ось вагона — ровно {{holding.heavy-axle-load}}. Сколько осей ручного тормоза заменяет уложенный под него башмак по общим нормам, без местных приказов?"
    en: "A wagon’s axle load is exactly {{holding.heavy-axle-load}}. How many hand-brake axles does a skid under it replace under the general norms, local orders aside?"
  options:
    - { ru: "{{skid-replaces.heavy}}", en: "{{skid-replaces.heavy}}", right: true }
    - { ru: "{{skid-replaces.light}}", en: "{{skid-replaces.light}}" }
    - { ru: "{{skid-replaces.empty}}", en: "{{skid-replaces.empty}}" }
    - { ru: "{{skid-replaces.passenger}}", en: "{{skid-replaces.passenger}}" }
  explanation:
    ru: "Граница входит в «тяжёлую» группу: при нагрузке {{holding.heavy-axle-load}} и больше башмак заменяет {{skid-replaces.heavy}} оси. За {{skid-replaces.light}} ось он идёт только при меньшей нагрузке."
    en: "The boundary belongs to the heavy group: at {{holding.heavy-axle-load}} or more a skid replaces {{skid-replaces.heavy}} axles. It counts for {{skid-replaces.light}} only under a lighter load."

- id: hold-05
  type: single
  roles: [driver, inspector]
  critical: true
  source: lecture/holding
  prompt:
    ru: "В составе есть и гружёные, и порожние вагоны. В таблице III.4 для вашего уклона две нормы башмаков. Какая нагрузка на ось определяет выбор?"
    en: "A consist has both loaded and empty wagons. Table III.4 has two norms of skids for your gradient. Which axle load decides between them?"
  options:
    - { ru: "У вагонов, под которые лягут башмаки", en: "That of the wagons the skids will go under", right: true }
    - { ru: "У самого тяжёлого вагона, где бы он ни стоял", en: "That of the heaviest wagon, wherever it stands" }
    - { ru: "У всех вагонов состава в среднем", en: "The average of all wagons in the consist" }
    - { ru: "У локомотива, который ведёт поезд", en: "That of the locomotive hauling the train" }
  explanation:
    ru: "Башмак держит тем лучше, чем сильнее его прижимает стоящее на нём колесо. Тяжёлые вагоны в другом месте состава башмаку под порожним вагоном не помогают."
    en: "A skid holds better the harder the wheel on it presses. Heavy wagons elsewhere in the consist do nothing for a skid under an empty one."

- id: hold-06
  type: single
  roles: [driver, inspector]
  source: lecture/holding
  prompt:
    ru: "Грузовой поезд следует по двум дорогам. Каково единое наименьшее количество осей ручного тормоза на {{basis.weight}} веса его состава?"
    en: "A freight train runs over two railways. What is the uniform minimum of hand-brake axles per {{basis.weight}} of its consist?"
  options:
    - { ru: "{{holding.least-hand-brake-axles}}", en: "{{holding.least-hand-brake-axles}}", right: true }
    - { ru: "{{holding.0.hand-brake-axles}}", en: "{{holding.0.hand-brake-axles}}" }
    - { ru: "{{holding.0.heavy-skids}}", en: "{{holding.0.heavy-skids}}" }
    - { ru: "{{holding.12.hand-brake-axles}}", en: "{{holding.12.hand-brake-axles}}" }
  explanation:
    ru: "Для поездов, идущих по двум дорогам и более, установлено {{holding.least-hand-brake-axles}} оси. Число {{holding.0.hand-brake-axles}} — норма таблицы III.4 для пологих уклонов, она ниже единого наименьшего количества."
    en: "Trains that run over two or more railways need {{holding.least-hand-brake-axles}} axles. The figure {{holding.0.hand-brake-axles}} is the norm of Table III.4 for gentle gradients, and is below the uniform minimum."

- id: hold-07
  type: single
  roles: [driver]
  critical: true
  source: "order/app-1:24"
  prompt:
    ru: "Свердловская дорога, приказ СВЕРД-204. Состав закрепляют на перегоне в кривой. На какой рельс укладывают башмаки?"
    en: "Sverdlovsk Railway, order СВЕРД-204. A consist is being secured on a curve on the open line. On which rail are the skids laid?"
  options:
    - { ru: "На внутренний рельс кривой", en: "On the inner rail of the curve", right: true }
    - { ru: "На наружный рельс кривой", en: "On the outer rail of the curve" }
    - { ru: "На правый по ходу поезда рельс", en: "On the right-hand rail, facing forward" }
    - { ru: "На оба рельса поочерёдно", en: "On each of the two rails in turn" }
  explanation:
    ru: "У стоящего в кривой вагона сильнее нагружен внутренний рельс, и башмак на нём держит лучше. Наружный рельс приподнят, на стоянке колесо давит на него слабее."
    en: "A wagon standing on a curve loads the inner rail more, so a skid holds better there. The outer rail is raised, and a standing wheel presses on it less."

- id: hold-08
  type: single
  roles: [driver]
  source: "order/app-1:24"
  prompt:
    ru: "Свердловская дорога, приказ СВЕРД-204. С контактной сети сняли напряжение, давление в главных резервуарах упало ниже нормы, поезд стоит на перегоне. Кто укладывает башмаки?"
    en: "Sverdlovsk Railway, order СВЕРД-204. The overhead line is dead, main reservoir pressure has fallen below the norm, and the train stands on the open line. Who lays the skids?"
  options:
    - { ru: "Помощник машиниста этого поезда", en: "The assistant driver of this train", right: true }
    - { ru: "Машинист этого поезда лично", en: "The driver of this train in person" }
    - { ru: "Осмотрщик с ближайшего ПТО", en: "A car inspector from the nearest ПТО" }
    - { ru: "Бригада вспомогательного локомотива", en: "The crew of the assisting locomotive" }
  explanation:
    ru: "Приказ поручает это помощнику машиниста; башмаки он берёт с локомотива. Ждать осмотрщика или вспомогательный локомотив нельзя: запас воздуха уже не пополняется."
    en: "The order gives this job to the assistant driver, who takes the skids from the locomotive. There is no waiting for an inspector or an assisting locomotive: the air is no longer being replenished."

- id: hold-09
  type: single
  roles: [driver]
  critical: true
  source: "order/app-1:24"
  prompt:
    ru: "Свердловская дорога, приказ СВЕРД-204. Как размещают башмаки, закрепляя на перегоне состав из вагонов с разной загрузкой?"
    en: "Sverdlovsk Railway, order СВЕРД-204. How are the skids placed when a consist of differently loaded wagons is secured on the open line?"
  options:
    - ru: "Равномерно по составу, под самые загруженные вагоны"
      en: "Evenly along the consist, under the heaviest wagons"
      right: true
    - ru: "Равномерно по составу, под наименее загруженные вагоны"
      en: "Evenly along the consist, under the lightest wagons"
    - ru: "Подряд с головы состава, независимо от загрузки вагонов"
      en: "In a row from the head, whatever the wagons’ load"
    - ru: "Поровну под первый и последний вагоны состава"
      en: "Half under the first wagon and half under the last one"
  explanation:
    ru: "Приказ требует и того и другого: распределить башмаки по всей длине и выбирать тяжёлые вагоны. Класть подряд с головы быстрее, но там могут стоять порожние вагоны, под которыми башмак держит слабо."
    en: "The order asks for both: spread the skids along the whole length, and choose heavy wagons. Laying them in a row from the head is quicker, but the wagons there may be empty, and a skid holds poorly under those."

- id: hold-10
  type: single
  roles: [driver, inspector]
  source: rules/table-III-4
  prompt:
    ru: "Состав нужно удержать на уклоне {{=24 permille}}. В таблице III.4 на месте числа осей ручного тормоза для этой крутизны стоит прочерк. Как считать?"
    en: "A consist has to be held on a gradient of {{=24 permille}}. Table III.4 has a dash in place of the hand-brake axles for this gradient. How do you calculate?"
  options:
    - { ru: "По норме башмаков для этой крутизны", en: "By the norm of skids for this gradient", right: true }
    - ru: "По норме осей для уклона {{holding.steepest-for-hand-brakes}}"
      en: "By the norm of axles for {{holding.steepest-for-hand-brakes}}"
    - { ru: "По единому наименьшему количеству осей", en: "By the uniform minimum of hand-brake axles" }
    - ru: "По норме башмаков для уклона {{holding.steepest-for-hand-brakes}}"
      en: "By the norm of skids for {{holding.steepest-for-hand-brakes}}"
  explanation:
    ru: "Круче {{holding.steepest-for-hand-brakes}} таблица даёт норму только в башмаках, вплоть до {{holding.steepest}}. Любая норма для более пологого уклона окажется заниженной."
    en: "Beyond {{holding.steepest-for-hand-brakes}} the table gives a norm in skids only, up to {{holding.steepest}}. Any norm for a gentler gradient would be too low."

- id: hold-11
  type: multiple
  roles: [driver, inspector]
  source: rules/table-III-4
  prompt:
    ru: "Какие данные нужны, чтобы найти по таблице III.4 число башмаков для удержания состава?"
    en: "What do you need to know to find from Table III.4 how many skids hold a consist?"
  options:
    - { ru: "Вес состава", en: "The weight of the consist", right: true }
    - { ru: "Крутизна уклона", en: "The gradient", right: true }
    - ru: "Нагрузка на ось вагонов, под которые лягут башмаки"
      en: "The axle load of the wagons that the skids go under"
      right: true
    - { ru: "Фактическое тормозное нажатие состава", en: "The actual brake force of the consist" }
    - ru: "Тип тормозных колодок у вагонов, под которые лягут башмаки"
      en: "The type of blocks on the wagons that the skids go under"
  explanation:
    ru: "Уклон и нагрузка на ось дают норму, а её умножают на вес в сотнях тонн. Нажатие и колодки ни при чём: расчёт исходит из того, что автотормоза не действуют."
    en: "The gradient and the axle load give the norm, which is multiplied by the weight in hundreds of tonnes. Brake force and blocks play no part: the calculation assumes that the automatic brakes do not work."

- id: hold-12
  type: multiple
  roles: [driver, inspector]
  source: rules/table-III-4
  prompt:
    ru: "Для каких поездов таблица III.4 задаёт число ручных тормозов и башмаков?"
    en: "For which trains does Table III.4 set the number of hand brakes and skids?"
  options:
    - { ru: "Грузовых и рефрижераторных", en: "Freight and refrigerated trains", right: true }
    - { ru: "Грузопассажирских", en: "Mixed trains", right: true }
    - { ru: "Почтово-багажных", en: "Mail and luggage trains", right: true }
    - { ru: "Хозяйственных", en: "Works trains", right: true }
    - { ru: "Скоростных пассажирских", en: "High-speed passenger trains" }
    - { ru: "Пригородных электропоездов", en: "Suburban electric trains" }
  explanation:
    ru: "Таблица составлена для грузовых, рефрижераторных, хозяйственных, грузопассажирских и почтово-багажных поездов. Пассажирские поезда и электропоезда в ней не названы."
    en: "The table is drawn up for freight, refrigerated, works, mixed, and mail and luggage trains. It does not name passenger trains or electric multiple units."

- id: hold-13
  type: number
  roles: [driver, inspector]
  critical: true
  source: rules/table-III-4
  prompt:
    ru: "Состав весом {{=2300 t}} стоит на спуске {{=14 permille}}. Нормы таблицы III.4 на {{basis.weight}} для этого уклона: {{holding.14.heavy-skids}} и {{holding.14.light-skids}} башмака, в зависимости от нагрузки на ось. Башмаки лягут под вагоны с нагрузкой {{=8 t}} на ось. Сколько башмаков нужно без ручных тормозов?"
    en: "A consist of {{=2300 t}} stands on a descent of {{=14 permille}}. For this gradient Table III.4 gives {{holding.14.heavy-skids}} or {{holding.14.light-skids}} skids per {{basis.weight}}, depending on axle load. The skids will go under wagons with an axle load of {{=8 t}}. How many skids are needed without hand brakes?"
  answer: { rule: skids, input: { weight: 2300, gradient: 14, axleLoad: 8 }, take: skids, unit: count }
  explanation:
    ru: "Нагрузка меньше {{holding.heavy-axle-load}}, поэтому берут большую норму: {{=23 count}} × {{holding.14.light-skids}} = {{=27.6 count}}, с округлением вверх — {{=28 count}}. Меньшая норма годится только для тяжёлых вагонов."
    en: "The load is under {{holding.heavy-axle-load}}, so the larger norm applies: {{=23 count}} × {{holding.14.light-skids}} = {{=27.6 count}}, rounded up to {{=28 count}}. The smaller norm is for heavy wagons only."

- id: hold-14
  type: number
  roles: [driver, inspector]
  source: lecture/holding
  prompt:
    ru: "Составу весом {{=5000 t}} на спуске {{=10 permille}} нужно {{holding.10.hand-brake-axles}} оси ручного тормоза на {{basis.weight}}. Таких осей в нём {{=28 count}}. Сколько башмаков надо добавить по общим нормам, если нагрузка на ось — {{=22 t}}?"
    en: "A consist of {{=5000 t}} on a descent of {{=10 permille}} needs {{holding.10.hand-brake-axles}} hand-brake axles per {{basis.weight}}. It has {{=28 count}} such axles. How many skids must be added under the general norms if the axle load is {{=22 t}}?"
  answer:
    {
      rule: skids,
      input: { weight: 5000, gradient: 10, axleLoad: 22, handBrakeAxles: 28 },
      take: extraSkids,
      unit: count,
    }
  explanation:
    ru: "Нужно {{=40 count}} осей, не хватает {{=12 count}}. Под тяжёлым вагоном башмак заменяет {{skid-replaces.heavy}} оси, значит, добавляют {{=4 count}} башмака."
    en: "The consist needs {{=40 count}} axles and is {{=12 count}} short. Under a heavy wagon a skid replaces {{skid-replaces.heavy}} axles, so {{=4 count}} skids are added."

- id: hold-15
  type: single
  roles: [driver, inspector]
  source: lecture/holding
  prompt:
    ru: "В грузовом составе, который пойдёт по двум дорогам, не набирается единого наименьшего количества осей ручного тормоза. Чем покрывают недостачу?"
    en: "A freight consist that is to run over two railways falls short of the uniform minimum of hand-brake axles. What makes up the shortfall?"
  options:
    - { ru: "Тормозными башмаками по расчёту", en: "Skids, in the calculated number", right: true }
    - { ru: "Снижением скорости по расчёту", en: "A speed lowered by calculation" }
    - { ru: "Запасом нажатия автотормозов", en: "Spare force in the automatic brakes" }
    - { ru: "Повышением зарядного давления", en: "A higher charging pressure" }
  explanation:
    ru: "Недостающие оси заменяют башмаками. Скорость снижают при нехватке нажатия, а стоящему поезду с неисправными автотормозами не помогут ни она, ни запас нажатия."
    en: "Skids stand in for the missing axles. Speed is lowered when brake force is short; neither that nor spare force helps a standing train whose automatic brakes have failed."

- id: hold-16
  type: ordering
  roles: [driver, inspector]
  source: lecture/holding
  prompt:
    ru: "Ручных тормозов для удержания состава не хватает. Расставьте по порядку шаги расчёта дополнительных башмаков."
    en: "There are too few hand brakes to hold a consist. Put in order the steps for working out the extra skids."
  items:
    - ru: "Найти в таблице III.4 норму осей для уклона"
      en: "Find the norm of axles for the gradient in Table III.4"
    - { ru: "Умножить норму на вес состава в сотнях тонн", en: "Multiply the norm by the weight in hundreds of tonnes" }
    - { ru: "Вычесть имеющиеся оси ручного тормоза", en: "Subtract the hand-brake axles that the consist has" }
    - ru: "Разделить остаток на число осей, заменяемых башмаком"
      en: "Divide the rest by the axles that one skid replaces"
    - { ru: "Округлить число башмаков вверх", en: "Round the number of skids up" }
  explanation:
    ru: "Сначала находят потребность в осях, затем недостачу, и только её переводят в башмаки. Если делить до вычитания, оси пришлось бы вычитать из башмаков."
    en: "First find the axles required, then the shortfall, and turn only that into skids. Dividing before subtracting would mean taking axles away from skids."

- id: hold-17
  type: matching
  roles: [driver, inspector]
  source: "order/app-1:24"
  prompt:
    ru: "Свердловская дорога, приказ СВЕРД-204. Сопоставьте поезд и число осей ручного тормоза, которое заменяет в нём один башмак."
    en: "Sverdlovsk Railway, order СВЕРД-204. Match each train to the number of hand-brake axles that one skid replaces in it."
  pairs:
    - left: { ru: "Грузовой гружёный", en: "Loaded freight" }
      right: { ru: "{{skid-replaces.loaded}}", en: "{{skid-replaces.loaded}}" }
    - left: { ru: "Грузовой порожний", en: "Empty freight" }
      right: { ru: "{{skid-replaces.empty}}", en: "{{skid-replaces.empty}}" }
    - left: { ru: "Пассажирский или МВПС", en: "Passenger train or multiple unit" }
      right: { ru: "{{skid-replaces.passenger}}", en: "{{skid-replaces.passenger}}" }
  explanation:
    ru: "Приказ считает замену по роду поезда. Не путайте с общими нормами: там решает нагрузка на ось, и под лёгким вагоном башмак заменяет только {{skid-replaces.light}} ось."
    en: "The order sets the exchange by the kind of train. Do not confuse it with the general norms, where axle load decides and a skid under a light wagon replaces only {{skid-replaces.light}} axle."

- id: hold-18
  type: number
  roles: [driver, inspector]
  source: rules/table-III-4
  prompt:
    ru: "Состав весом {{=5400 t}} стоит на спуске {{=16 permille}}. Нормы таблицы III.4 на {{basis.weight}} для этого уклона: {{holding.16.heavy-skids}} и {{holding.16.light-skids}} башмака, в зависимости от нагрузки на ось. Башмаки лягут под вагоны с нагрузкой {{=20 t}} на ось. Сколько башмаков нужно без ручных тормозов?"
    en: "A consist of {{=5400 t}} stands on a descent of {{=16 permille}}. For this gradient Table III.4 gives {{holding.16.heavy-skids}} or {{holding.16.light-skids}} skids per {{basis.weight}}, depending on axle load. The skids will go under wagons with an axle load of {{=20 t}}. How many skids are needed without hand brakes?"
  answer: { rule: skids, input: { weight: 5400, gradient: 16, axleLoad: 20 }, take: skids, unit: count }
  explanation:
    ru: "При нагрузке на ось от {{holding.heavy-axle-load}} берут меньшую норму: {{=54 count}} × {{holding.16.heavy-skids}} = {{=27 count}}. Большая норма нужна, когда башмаки лежат под лёгкими вагонами."
    en: "At an axle load of {{holding.heavy-axle-load}} or more the smaller norm applies: {{=54 count}} × {{holding.16.heavy-skids}} = {{=27 count}}. The larger norm is for skids under light wagons."
