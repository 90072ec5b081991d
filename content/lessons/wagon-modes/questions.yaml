- id: wmode-01
  type: single
  roles: [driver, inspector]
  critical: true
  source: lecture/freight-modes
  prompt:
    ru: "Полувагон без авторежима, колодки композиционные, загрузка — {{=16 tf}} на ось. Особых разрешений владельца инфраструктуры нет. Какой режим включить?"
    en: "An open wagon has composite blocks, no load-sensing valve and a load of {{=16 tf}} an axle. The infrastructure owner has given no special permission. Which mode is set?"
  options:
    - ru: "Средний"
      en: "Medium"
      right: true
    - ru: "Гружёный"
      en: "Loaded"
    - ru: "Порожний"
      en: "Empty"
    - ru: "Средний или гружёный, на выбор"
      en: "Either medium or loaded"
  explanation:
    ru: "С композиционными колодками при загрузке больше {{mode.composite-medium-over}} на ось включают средний режим. Гружёный с ними допустим только по особому разрешению."
    en: "With composite blocks, a load over {{mode.composite-medium-over}} an axle takes medium mode. Loaded mode with them needs special permission."

- id: wmode-02
  type: matching
  roles: [driver, inspector]
  critical: true
  source: lecture/freight-modes
  prompt:
    ru: "Обычный грузовой вагон без авторежима, колодки чугунные. Подберите режим к загрузке на ось."
    en: "An ordinary freight wagon has cast-iron blocks and no load-sensing valve. Match each load per axle with its mode."
  pairs:
    - left:
        ru: "{{=2 tf}}"
        en: "{{=2 tf}}"
      right:
        ru: "Порожний"
        en: "Empty"
    - left:
        ru: "{{=6 tf}}"
        en: "{{=6 tf}}"
      right:
        ru: "Средний"
        en: "Medium"
    - left:
        ru: "{{=8 tf}}"
        en: "{{=8 tf}}"
      right:
        ru: "Гружёный"
        en: "Loaded"
  explanation:
    ru: "Средний режим — от {{mode.cast-iron-medium-from}} до {{mode.cast-iron-loaded-over}} включительно. При меньшей загрузке режим порожний, при большей — гружёный."
    en: "Medium mode runs from {{mode.cast-iron-medium-from}} to {{mode.cast-iron-loaded-over}} inclusive. A lighter load takes empty mode and a heavier one loaded."

- id: wmode-03
  type: single
  roles: [driver, inspector]
  source: lecture/freight-modes
  prompt:
    ru: "Крытый вагон без авторежима, колодки композиционные, загрузка — {{=5 tf}} на ось. Какой режим включить?"
    en: "A covered wagon has composite blocks, no load-sensing valve and a load of {{=5 tf}} an axle. Which mode is set?"
  options:
    - ru: "Порожний"
      en: "Empty"
      right: true
    - ru: "Средний"
      en: "Medium"
    - ru: "Гружёный"
      en: "Loaded"
    - ru: "Порожний или средний, на выбор"
      en: "Either empty or medium"
  explanation:
    ru: "С композиционными колодками режим остаётся порожним до {{mode.composite-medium-over}} на ось включительно. Средний при такой загрузке включили бы с чугунными колодками."
    en: "With composite blocks the mode stays empty up to and including {{mode.composite-medium-over}} an axle. This load would take medium mode with cast-iron blocks."

- id: wmode-04
  type: single
  roles: [driver, inspector]
  source: lecture/refrigerated-modes
  prompt:
    ru: "Грузовой рефрижераторный вагон на чугунных колодках загружен на {{=2 tf}} на ось. Какой режим включить?"
    en: "A refrigerated cargo wagon on cast-iron blocks has a load of {{=2 tf}} an axle. Which mode is set?"
  options:
    - ru: "Средний"
      en: "Medium"
      right: true
    - ru: "Порожний"
      en: "Empty"
    - ru: "Гружёный"
      en: "Loaded"
    - ru: "Порожний, с закреплением переключателя"
      en: "Empty, with the switch secured"
  explanation:
    ru: "У рефрижераторного вагона с чугунными колодками порожний режим — только без груза; до {{mode.refrigerated-load}} на ось режим средний. Граница в {{mode.cast-iron-medium-from}} относится к обычным грузовым вагонам."
    en: "A refrigerated wagon on cast iron uses empty mode only with no cargo; up to {{mode.refrigerated-load}} an axle it uses medium. The boundary of {{mode.cast-iron-medium-from}} is for ordinary wagons."

- id: wmode-05
  type: single
  roles: [driver, inspector]
  source: lecture/refrigerated-modes
  prompt:
    ru: "На дизельном вагоне рефрижераторной секции стоят композиционные колодки. В горизонтальных рычагах по одному отверстию под ось затяжки. Как включить воздухораспределитель?"
    en: "The diesel wagon of a refrigerated section has composite blocks. Its horizontal levers have one hole for the tie-rod pin. How is the distributor set?"
  options:
    - ru: "На порожний режим, закрепив переключатель"
      en: "To empty mode, with the switch secured"
      right: true
    - ru: "На средний режим, закрепив переключатель"
      en: "To medium mode, with the switch secured"
    - ru: "На гружёный режим, закрепив переключатель"
      en: "To loaded mode, with the switch secured"
    - ru: "По загрузке, не закрепляя переключатель"
      en: "By the load, with the switch left free"
  explanation:
    ru: "Одно отверстие означает передачу только для чугунных колодок, и с композиционными закрепляют порожний режим. Средний закрепили бы при двух отверстиях или с чугунными колодками."
    en: "One hole means rigging made for cast iron alone, so with composite blocks empty mode is secured. Medium would be secured with two holes or with cast-iron blocks."

- id: wmode-06
  type: number
  roles: [driver, inspector]
  critical: true
  source: lecture/mountain-mode
  prompt:
    ru: "Начиная с какой крутизны затяжного спуска, в ‰, воздухораспределители грузового поезда по общему правилу включают на горный режим?"
    en: "From what steepness of long descent, in ‰, does the general rule put a freight train's distributors in mountain mode?"
  answer: { norm: gradient.mountain }
  explanation:
    ru: "Горный режим включают перед затяжными спусками от {{gradient.mountain}}. На равнинном режиме тормоз отпускает полностью, и поезд может разогнаться до подзарядки."
    en: "Mountain mode is set before long descents of {{gradient.mountain}} or more. In plain mode the brake releases fully, and the train may gather speed before it recharges."

- id: wmode-07
  type: single
  roles: [driver, inspector]
  critical: true
  source: lecture/mountain-mode
  prompt:
    ru: "Гружёному поезду предстоит затяжной спуск {{=19 permille}}. На участке разрешён равнинный режим при электрическом торможении, но электрический тормоз локомотива неисправен. Как включить воздухораспределители?"
    en: "A loaded train faces a long descent of {{=19 permille}}. Plain mode is permitted on the section with electric braking, but the locomotive's electric brake is faulty. How are the distributors set?"
  options:
    - ru: "Все на горный режим, до начала спуска"
      en: "All to mountain mode, before the descent"
      right: true
    - ru: "Все на равнинный режим, раз есть разрешение"
      en: "All to plain mode, since it has been permitted"
    - ru: "На горный режим только в головной части"
      en: "To mountain mode in the front portion only"
    - ru: "На горный режим только в хвостовой части"
      en: "To mountain mode in the rear portion only"
  explanation:
    ru: "Разрешение на равнинный режим действует только при исправном электрическом тормозе. Без него работает общее правило: перед спуском от {{gradient.mountain}} включают горный."
    en: "The permission for plain mode holds only with a working electric brake. Without one the general rule applies: mountain mode before a descent of {{gradient.mountain}} or more."

- id: wmode-08
  type: multiple
  roles: [driver, inspector]
  source: lecture/mountain-mode
  prompt:
    ru: "Что нужно, чтобы гружёный поезд мог пройти затяжной спуск {{=20 permille}} на равнинном режиме?"
    en: "What is needed for a loaded train to take a long descent of {{=20 permille}} in plain mode?"
  options:
    - ru: "Исправный электрический тормоз локомотива"
      en: "A working electric brake on the locomotive"
      right: true
    - ru: "Разрешение владельца инфраструктуры"
      en: "The infrastructure owner's permission"
      right: true
    - ru: "Проведённые опытные поездки"
      en: "Trial runs already carried out"
      right: true
    - ru: "Композиционные колодки у всех вагонов"
      en: "Composite blocks on every wagon"
    - ru: "Второй локомотив в хвосте поезда"
      en: "A second locomotive at the tail"
  explanation:
    ru: "Нужны исправный электрический тормоз и разрешение, основанное на опытных поездках. Тип колодок и локомотив в хвосте в условия не входят."
    en: "It takes a working electric brake and a permission based on trial runs. The type of block and a locomotive at the tail are not among the conditions."

- id: wmode-09
  type: number
  roles: [driver, inspector]
  critical: true
  source: lecture/long-trains
  prompt:
    ru: "В порожнем поезде из {{=420 count}} осей выключают часть воздухораспределителей. У скольких последних вагонов тормоза обязаны остаться включёнными?"
    en: "Some distributors are being cut out in an empty train of {{=420 count}} axles. How many wagons at the tail must keep their brakes cut in?"
  answer: { norm: cut-out.braked-tail-wagons }
  explanation:
    ru: "В таком поезде тормоза должны действовать у последних {{cut-out.braked-tail-wagons}} вагонов. Обычных {{tail.braked-cars}} здесь недостаточно."
    en: "In such a train the last {{cut-out.braked-tail-wagons}} wagons must have working brakes. The usual {{tail.braked-cars}} are not enough here."

- id: wmode-10
  type: single
  roles: [driver, inspector]
  source: lecture/long-trains
  prompt:
    ru: "В грузовом поезде из порожних вагонов {{=380 count}} осей. У какой части вагонов выключают воздухораспределители?"
    en: "A freight train of empty wagons has {{=380 count}} axles. On what share of the wagons are the distributors cut out?"
  options:
    - ru: "Не больше чем у одного из {{cut-out.quarter-one-in}}, равномерно"
      en: "At most one in {{cut-out.quarter-one-in}}, spread evenly"
      right: true
    - ru: "Не больше чем у одного из {{cut-out.quarter-one-in}}, одной группой"
      en: "At most one in {{cut-out.quarter-one-in}}, in a single group"
    - ru: "У одного из {{cut-out.third-one-in}}, равномерно"
      en: "One in {{cut-out.third-one-in}}, spread evenly"
    - ru: "У одного из {{cut-out.third-one-in}}, одной группой"
      en: "One in {{cut-out.third-one-in}}, in a single group"
  explanation:
    ru: "От {{cut-out.empty-from-axles}} до {{cut-out.empty-to-axles}} осей выключают не больше четверти, треть — в более длинных поездах. Группами такие вагоны не ставят."
    en: "From {{cut-out.empty-from-axles}} to {{cut-out.empty-to-axles}} axles at most a quarter are cut out; a third is for longer trains. Such wagons never stand in groups."

- id: wmode-11
  type: single
  roles: [driver, inspector]
  source: lecture/long-trains
  prompt:
    ru: "Поезд обычного формирования весом {{=7000 tf}} и длиной {{=360 count}} осей идёт по ломаному профилю без крутых затяжных спусков. Какие воздухораспределители разрешено включить на горный режим, чтобы не порвать автосцепки при отпуске?"
    en: "An ordinarily formed train of {{=7000 tf}} and {{=360 count}} axles runs over undulating line with no steep long descents. Which distributors may be set to mountain mode to avoid breaking couplers on release?"
  options:
    - ru: "До {{mode.mountain-share}}, с головы поезда"
      en: "Up to {{mode.mountain-share}}, from the head"
      right: true
    - ru: "До {{mode.mountain-share}}, с хвоста поезда"
      en: "Up to {{mode.mountain-share}}, from the tail"
    - ru: "До {{mode.mountain-share}}, равномерно по составу"
      en: "Up to {{mode.mountain-share}}, spread evenly"
    - ru: "До {{=50 percent}}, с головы поезда"
      en: "Up to {{=50 percent}}, from the head"
  explanation:
    ru: "Голова отпускает первой, поэтому замедляют именно её отпуск: до {{mode.mountain-share}} приборов с головы. Равномерно распределяют выключенные тормоза в порожнем поезде."
    en: "The head releases first, so it is the head's release that is slowed: up to {{mode.mountain-share}} of the distributors. Even spreading is for cut-out brakes in a train of empties."

- id: wmode-12
  type: multiple
  roles: [driver, inspector]
  source: lecture/freight-modes
  prompt:
    ru: "В грузовом поезде пять пассажирских вагонов с бесступенчатым отпуском, их тормоза будут работать вместе с грузовыми. Какие условия нужно выполнить?"
    en: "A freight train has five direct-release passenger cars whose brakes will work together with the freight ones. Which conditions must be met?"
  options:
    - ru: "Зарядное давление не выходит за пределы {{charging.both-types}}"
      en: "The charging pressure lies within {{charging.both-types}}"
      right: true
    - ru: "Грузовые воздухораспределители на равнинном режиме"
      en: "Freight distributors are in plain mode"
      right: true
    - ru: "Пассажирские воздухораспределители на длинносоставном режиме"
      en: "Passenger distributors are in long-train mode"
      right: true
    - ru: "Зарядное давление поднято до {{charging.loaded-mode}}"
      en: "The charging pressure is raised to {{charging.loaded-mode}}"
    - ru: "Грузовые воздухораспределители на горном режиме"
      en: "Freight distributors are in mountain mode"
    - ru: "Пассажирские воздухораспределители на короткосоставном режиме"
      en: "Passenger distributors are in short-train mode"
  explanation:
    ru: "Совместная работа допускается при давлении в пределах {{charging.both-types}}, на равнинном и длинносоставном режимах. Малое число пассажирских вагонов не повод включать короткосоставный."
    en: "They may work together at a pressure within {{charging.both-types}}, in plain and long-train modes. Having few passenger cars is no reason to use short-train mode."

- id: wmode-13
  type: single
  roles: [driver, inspector]
  critical: true
  source: lecture/freight-modes
  prompt:
    ru: "В грузовом поезде два пассажирских вагона с обычными колодочными тормозами: один в середине, другой последний. Что делают с их воздухораспределителями?"
    en: "A freight train has two passenger cars with ordinary block brakes: one in mid-train and one last. What is done with their distributors?"
  options:
    - ru: "Выключают только у вагона в середине"
      en: "Only the mid-train car's is cut out"
      right: true
    - ru: "Выключают только у последнего вагона"
      en: "Only the last car's is cut out"
    - ru: "Выключают у обоих вагонов"
      en: "Both of them are cut out"
    - ru: "Включают у обоих на короткосоставный режим"
      en: "Both are cut in, in short-train mode"
  explanation:
    ru: "Когда пассажирских вагонов не больше {{cut-out.passenger-cars}}, их тормоза выключают, но не у последних {{tail.braked-cars}} вагонов поезда. Хвост должен тормозить."
    en: "With no more than {{cut-out.passenger-cars}} passenger cars their brakes are cut out, but not on the train's last {{tail.braked-cars}} vehicles. The tail must brake."

- id: wmode-14
  type: ordering
  roles: [driver, inspector]
  source: lecture/mountain-mode
  prompt:
    ru: "Грузовой поезд идёт по участку с затяжным спуском, на котором нужен горный режим. Расставьте действия по порядку."
    en: "A freight train's route has a long descent that needs mountain mode. Put the actions in order."
  items:
    - ru: "Включить воздухораспределители на горный режим"
      en: "Set the distributors to mountain mode"
    - ru: "Проследовать затяжной спуск"
      en: "Run down the long descent"
    - ru: "Дойти до пункта, назначенного для обратного переключения"
      en: "Reach the point named for switching back"
    - ru: "Включить воздухораспределители на равнинный режим"
      en: "Set the distributors to plain mode"
  explanation:
    ru: "Горный режим включают заранее, до спуска. Равнинный возвращают не где придётся, а в пункте, который назначил владелец инфраструктуры."
    en: "Mountain mode is set beforehand. Plain mode is restored not just anywhere, but at the point named by the infrastructure owner."

- id: wmode-15
  type: single
  roles: [driver, inspector]
  source: order/app-1:21
  prompt:
    ru: "В порожнем поезде {{=440 count}} осей. У каких вагонов, считая с хвоста, выключают воздухораспределители по приказу Свердловской дороги?"
    en: "An empty train has {{=440 count}} axles. Counting from the tail, on which wagons does the Sverdlovsk Railway's order have the distributors cut out?"
  options:
    - ru: "У шестого, девятого, двенадцатого и так далее"
      en: "The 6th, 9th, 12th and so on"
      right: true
    - ru: "У шестого, десятого, четырнадцатого и так далее"
      en: "The 6th, 10th, 14th and so on"
    - ru: "У третьего, шестого, девятого и так далее"
      en: "The 3rd, 6th, 9th and so on"
    - ru: "У пятого, восьмого, одиннадцатого и так далее"
      en: "The 5th, 8th, 11th and so on"
  explanation:
    ru: "Последние {{cut-out.braked-tail-wagons}} вагонов не трогают, а дальше в поезде длиннее {{cut-out.empty-to-axles}} осей выключают через {{cut-out.local-third-gap}} вагона. Через {{cut-out.local-quarter-gap}} выключают при длине от {{cut-out.empty-from-axles}} до {{cut-out.empty-to-axles}} осей."
    en: "The last {{cut-out.braked-tail-wagons}} wagons are left alone; beyond them, a train of over {{cut-out.empty-to-axles}} axles keeps {{cut-out.local-third-gap}} braked wagons between those cut out. A gap of {{cut-out.local-quarter-gap}} is for {{cut-out.empty-from-axles}} to {{cut-out.empty-to-axles}} axles."

- id: wmode-16
  type: single
  roles: [driver, inspector]
  source: order/app-1:20
  prompt:
    ru: "Окатышевозы без авторежима, на композиционных колодках, идут от Гороблагодатской до Чусовской. Когда приказ Свердловской дороги разрешает им гружёный режим?"
    en: "Pellet wagons with composite blocks and no load-sensing valve run from Goroblagodatskaya to Chusovskaya. When does the Sverdlovsk Railway's order allow them loaded mode?"
  options:
    - ru: "Зимой, при загрузке больше {{mode.local-pellet-load}} на ось"
      en: "In winter, loaded to over {{mode.local-pellet-load}} an axle"
      right: true
    - ru: "Летом, при загрузке больше {{mode.local-pellet-load}} на ось"
      en: "In summer, loaded to over {{mode.local-pellet-load}} an axle"
    - ru: "Весь год, при загрузке больше {{mode.local-hopper-load}} на ось"
      en: "All year, loaded to over {{mode.local-hopper-load}} an axle"
    - ru: "Зимой, при загрузке больше {{mode.composite-medium-over}} на ось"
      en: "In winter, loaded to over {{mode.composite-medium-over}} an axle"
  explanation:
    ru: "Окатышевозам гружёный режим разрешён зимой при загрузке больше {{mode.local-pellet-load}} на ось; на Чусовской возвращают средний. Порог в {{mode.local-hopper-load}} задан для хопперов и думпкаров из Заполья-Уральского."
    en: "Pellet wagons may use loaded mode in winter when loaded to over {{mode.local-pellet-load}} an axle, going back to medium at Chusovskaya. The threshold of {{mode.local-hopper-load}} is for hoppers and dump cars from Zapolye-Uralskoye."

- id: wmode-17
  type: single
  roles: [driver, inspector]
  source: lecture/long-trains
  prompt:
    ru: "Поезд весит {{=9000 tf}}, тормозами будут управлять только с головы. При каком условии это разрешено?"
    en: "A train weighs {{=9000 tf}} and its brakes will be controlled from the head only. On what condition is this allowed?"
  options:
    - ru: "Применяется система управления тормозами по радиоканалу"
      en: "A radio-linked brake control system is in use"
      right: true
    - ru: "Головные воздухораспределители включены на горный режим"
      en: "The leading distributors are in mountain mode"
    - ru: "Все вагоны поезда оборудованы композиционными колодками"
      en: "Every wagon in the train has composite blocks"
    - ru: "На локомотиве исправно действует электрический тормоз"
      en: "The locomotive has a working electric brake"
  explanation:
    ru: "Поезд тяжелее {{mode.radio-control-weight}} с управлением только с головы водят лишь с системой управления тормозами по радиоканалу. Горный режим в голове её не заменяет."
    en: "A train over {{mode.radio-control-weight}} controlled from the head alone runs only with a radio brake control system. Mountain mode at the head is no substitute."
