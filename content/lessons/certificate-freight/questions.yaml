- id: cfrt-01
  type: single
  roles: [driver, inspector]
  critical: true
  source: lecture/brake-force
  prompt:
    ru: "Гружёный грузовой поезд идёт по участку со спусками до {{=9 permille}}. Как учесть локомотив в справке ВУ-45?"
    en: "A loaded freight train runs over a section with descents of up to {{=9 permille}}. How is the locomotive treated on the ВУ-45 certificate?"
  options:
    - ru: "Не учитывать ни вес, ни нажатие"
      en: "Count neither its weight nor its force"
      right: true
    - ru: "Учесть и вес, и нажатие локомотива"
      en: "Count both its weight and its brake force"
    - ru: "Учесть нажатие, но не учитывать вес"
      en: "Count its force but leave out its weight"
    - ru: "Учесть вес, но не учитывать нажатие"
      en: "Count its weight but leave out its force"
  explanation:
    ru: "Пока спуск положе {{locomotive.counts-from}}, гружёный поезд считают по одному составу. Прибавить только нажатие локомотива значило бы завысить тормоза поезда."
    en: "While the descent is under {{locomotive.counts-from}}, a loaded train is worked out on its consist alone. Adding only the locomotive’s force would overstate the train’s brakes."

- id: cfrt-02
  type: single
  roles: [driver, inspector]
  source: lecture/wagon-notes
  prompt:
    ru: "У гружёного вагона с композиционными колодками трафарет указывает нажатие на ось только для порожнего состояния. Какое нажатие принять?"
    en: "A loaded wagon with composite blocks is stencilled with a force per axle for the empty state only. Which force do you take?"
  options:
    - ru: "Табличное для включённого режима"
      en: "The table’s figure for the mode that is set"
      right: true
    - ru: "Табличное для гружёного режима в любом случае"
      en: "The table’s figure for loaded mode in every case"
    - ru: "Указанное на трафарете, без изменений"
      en: "The stencilled figure, unchanged"
    - ru: "Указанное на трафарете, умноженное на два"
      en: "The stencilled figure, doubled"
  explanation:
    ru: "Трафарет о гружёном вагоне ничего не говорит, поэтому обращаются к таблице. Режим берут фактический: он может быть и средним, и гружёным."
    en: "The stencil says nothing about the loaded wagon, so the table applies. Use the mode really set, which may be medium or loaded."

- id: cfrt-03
  type: number
  roles: [driver, inspector]
  source: lecture/holding
  prompt:
    ru: "Грузовой состав весом {{=4500 t}} следует по нескольким дорогам. Уклоны пологие, и достаточно единой наименьшей нормы ручных тормозов. Сколько осей ручного тормоза требуется?"
    en: "A freight consist of {{=4500 t}} runs over several railways. The gradients are gentle, so the uniform minimum of hand brakes is enough. How many hand-brake axles are required?"
  answer:
    rule: certificate
    input:
      {
        category: freight-loaded,
        gradient: 0,
        cars: [{ kind: freight, count: 50, gross: 90, blocks: composite, mode: medium }],
      }
    take: requiredHandBrakeAxles
    unit: count
  explanation:
    ru: "Единая наименьшая норма — {{holding.least-hand-brake-axles}} оси на {{basis.weight}}: 45 × {{holding.least-hand-brake-axles}} = 27."
    en: "The uniform minimum is {{holding.least-hand-brake-axles}} axles per {{basis.weight}}: 45 × {{holding.least-hand-brake-axles}} = 27."

- id: cfrt-04
  type: number
  roles: [driver, inspector]
  critical: true
  source: rules/table-III-1:11
  prompt:
    ru: "Гружёный грузовой состав весит {{=5200 t}}, локомотив — {{=192 t}}. Спуски не круче {{=8 permille}}. Какое нажатие в тс требуется по полной норме?"
    en: "A loaded freight consist weighs {{=5200 t}} and its locomotive {{=192 t}}. No descent exceeds {{=8 permille}}. What brake force, in tf, does the full norm require?"
  answer:
    rule: certificate
    input:
      {
        category: freight-loaded,
        gradient: 8,
        cars: [{ kind: freight, count: 65, gross: 80, blocks: composite, mode: medium }],
      }
    take: requiredForce
    unit: tf
  explanation:
    ru: "Локомотив не учитывают: 52 × {{freight-loaded.norm}} = {{=1716 tf}}."
    en: "The locomotive is left out: 52 × {{freight-loaded.norm}} = {{=1716 tf}}."

- id: cfrt-05
  type: number
  roles: [driver, inspector]
  source: example/fields:11
  prompt:
    ru: "В грузовом составе 40 четырёхосных вагонов с нажатием {{wagon.freight.composite.medium}} на ось и 10 четырёхосных с нажатием {{wagon.freight.composite.empty}} на ось. Все тормоза включены. Чему равно фактическое нажатие состава в тс?"
    en: "A freight consist has 40 four-axle wagons at {{wagon.freight.composite.medium}} an axle and 10 four-axle wagons at {{wagon.freight.composite.empty}} an axle. All brakes are cut in. What is the consist’s actual force, in tf?"
  answer:
    rule: certificate
    input:
      {
        category: freight-loaded,
        gradient: 0,
        cars:
          [
            { kind: freight, count: 40, gross: 84, blocks: composite, mode: medium },
            { kind: freight, count: 10, gross: 24, blocks: composite, mode: empty },
          ],
      }
    take: actualForce
    unit: tf
  explanation:
    ru: "160 осей дают {{=1120 tf}}, ещё 40 осей — {{=140 tf}}. Всего {{=1260 tf}}."
    en: "The first 160 axles give {{=1120 tf}} and the other 40 give {{=140 tf}}, making {{=1260 tf}}."

- id: cfrt-07
  type: single
  roles: [driver, inspector]
  source: practice/rounding
  prompt:
    ru: "В справке грузового поезда требуемое нажатие записано так: «1650 (33)». Что означает число в скобках?"
    en: "A freight certificate gives the required force as «1650 (33)». What is the figure in brackets?"
  options:
    - ru: "Норму нажатия на сто тонн веса"
      en: "The force norm per hundred tonnes"
      right: true
    - ru: "Требуемое число осей ручного тормоза"
      en: "The required number of hand-brake axles"
    - ru: "Запас нажатия сверх требуемого"
      en: "The spare force above what is required"
    - ru: "Число вагонов с включёнными тормозами"
      en: "The number of wagons with brakes cut in"
  explanation:
    ru: "В скобках стоит норма, по которой посчитано первое число. Для осей ручного тормоза на бланке есть отдельная строка."
    en: "The brackets hold the norm from which the first figure was worked. Hand-brake axles have their own line on the form."

- id: cfrt-08
  type: single
  roles: [driver, inspector]
  source: lecture/wagon-notes
  prompt:
    ru: "Грузовой вагон оборудован авторежимом. По чему выбирают его расчётное нажатие на ось?"
    en: "A wagon has automatic load control (авторежим). What decides its rated force per axle?"
  options:
    - ru: "По фактической загрузке на ось"
      en: "Its actual load per axle"
      right: true
    - ru: "По таре, указанной на кузове"
      en: "The tare marked on its body"
    - ru: "По полной грузоподъёмности вагона"
      en: "Its full carrying capacity"
    - ru: "По режиму соседних вагонов"
      en: "The mode of the wagons next to it"
  explanation:
    ru: "Авторежим меняет нажатие вслед за загрузкой, поэтому по ней и выбирают значение порожнего, среднего или гружёного режима. По таре считают пассажирские вагоны."
    en: "The device varies the force with the load, so the load selects the empty, medium or loaded figure. Tare is the method for passenger cars."

- id: cfrt-09
  type: single
  roles: [driver, inspector]
  source: lecture/wagon-notes
  prompt:
    ru: "На гружёном вагоне с композиционными колодками трафарет указывает нажатие на ось и для порожнего, и для гружёного состояния. С таблицей оно не совпадает. Что принять для справки?"
    en: "A loaded wagon with composite blocks is stencilled with its force per axle both empty and loaded. The figures differ from the table’s. Which goes on the certificate?"
  options:
    - ru: "Значение с трафарета для гружёного вагона"
      en: "The stencilled figure for a loaded wagon"
      right: true
    - ru: "Значение из таблицы для включённого режима"
      en: "The table’s figure for the mode that is set"
    - ru: "Большее из табличного и трафаретного"
      en: "The larger of the table’s and the stencil’s"
    - ru: "Среднее из двух значений на трафарете"
      en: "The mean of the two stencilled figures"
  explanation:
    ru: "Когда на трафарете есть оба значения, действует трафарет. К таблице обращаются, если для гружёного вагона значение не нанесено."
    en: "When the stencil has both figures, the stencil rules. The table is for a wagon with no loaded figure marked."

- id: cfrt-10
  type: single
  roles: [driver, inspector]
  source: lecture/wagon-notes
  prompt:
    ru: "Рефрижераторный вагон с композиционными колодками отвечает специальным техническим условиям для скорости до {{refrigerated-120.speed}}. Включён средний режим. Какое нажатие на ось принять в пересчёте на чугунные колодки?"
    en: "A refrigerated wagon with composite blocks meets the special technical conditions for up to {{refrigerated-120.speed}}. It is in medium mode. What force per axle does it take, as a cast-iron equivalent?"
  options:
    - ru: "{{wagon.refrigerated.composite.empty}}"
      en: "{{wagon.refrigerated.composite.empty}}"
    - ru: "{{wagon.refrigerated.composite.medium}}"
      en: "{{wagon.refrigerated.composite.medium}}"
    - ru: "{{certificate.fast-refrigerated.empty}}"
      en: "{{certificate.fast-refrigerated.empty}}"
    - ru: "{{certificate.fast-refrigerated.medium}}"
      en: "{{certificate.fast-refrigerated.medium}}"
      right: true
  explanation:
    ru: "Для таких вагонов установлены свои значения: {{certificate.fast-refrigerated.medium}} на среднем режиме и {{certificate.fast-refrigerated.empty}} на порожнем. Обычная строка рефрижераторных вагонов к ним не относится."
    en: "These wagons have their own figures: {{certificate.fast-refrigerated.medium}} in medium mode and {{certificate.fast-refrigerated.empty}} in empty mode. The ordinary refrigerated row does not apply."

- id: cfrt-11
  type: single
  roles: [driver, inspector]
  critical: true
  source: lecture/brake-force
  prompt:
    ru: "В пути выключили тормоз четырёхосного вагона весом {{=80 t}} с нажатием {{wagon.freight.composite.medium}} на ось. Вагон остался в составе. Как изменятся данные для расчёта?"
    en: "On the way, the brake is cut out on a four-axle wagon of {{=80 t}} with {{wagon.freight.composite.medium}} an axle. The wagon stays in the consist. How do the figures change?"
  options:
    - ru: "Нажатие меньше на {{=28 tf}}, вес прежний"
      en: "Force is down {{=28 tf}}; weight is unchanged"
      right: true
    - ru: "Нажатие меньше на {{wagon.freight.composite.medium}}, вес прежний"
      en: "Force is down {{wagon.freight.composite.medium}}; weight is unchanged"
    - ru: "Нажатие меньше на {{=28 tf}}, вес — на {{=80 t}}"
      en: "Force is down {{=28 tf}}; weight is down {{=80 t}}"
    - ru: "Нажатие прежнее, вес меньше на {{=80 t}}"
      en: "Force is unchanged; weight is down {{=80 t}}"
  explanation:
    ru: "Пропадает нажатие всех четырёх осей. Вес вычитать нельзя: этот вагон теперь останавливают тормоза остальных."
    en: "The force of all four axles is lost. The weight must not be subtracted: the other wagons’ brakes now have to stop this one."

- id: cfrt-13
  type: single
  roles: [driver, inspector]
  source: lecture/train-weight
  prompt:
    ru: "Откуда берут вес грузовых вагонов для справки ВУ-45?"
    en: "Where does the wagons’ weight for a freight ВУ-45 certificate come from?"
  options:
    - ru: "Из поездных документов"
      en: "The train’s documents"
      right: true
    - ru: "Из тары с условной нагрузкой по типу вагона"
      en: "The tare plus a standard load for the type of wagon"
    - ru: "Из тары с полной грузоподъёмностью"
      en: "The tare plus the full carrying capacity"
    - ru: "Из числа осей и включённого режима"
      en: "The number of axles and the mode that is set"
  explanation:
    ru: "Нужен фактический вес, а он указан в документах. Условную нагрузку прибавляют только к таре пассажирских вагонов."
    en: "The actual weight is needed, and the documents give it. A standard load is added only to a passenger car’s tare."

- id: cfrt-14
  type: multiple
  roles: [driver, inspector]
  source: lecture/wagon-notes
  prompt:
    ru: "От чего зависит табличное нажатие на ось грузового вагона без авторежима?"
    en: "What does the table’s force per axle depend on, for a wagon without automatic load control?"
  options:
    - ru: "От типа колодок"
      en: "The type of block"
      right: true
    - ru: "От включённого режима по загрузке"
      en: "The load mode that is set"
      right: true
    - ru: "От места вагона в составе"
      en: "The wagon’s place in the consist"
    - ru: "От серии локомотива"
      en: "The locomotive’s series"
    - ru: "От крутизны спуска"
      en: "The steepness of the descent"
  explanation:
    ru: "Значение выбирают по колодкам и режиму: порожнему, среднему или гружёному. Место вагона, локомотив и спуск нажатия на его ось не меняют."
    en: "The figure goes by the blocks and by the mode: empty, medium or loaded. The wagon’s place, the locomotive and the descent do not change it."

- id: cfrt-15
  type: multiple
  roles: [driver, inspector]
  source: lecture/brake-force
  prompt:
    ru: "Почему на пологих участках гружёный грузовой поезд можно считать без локомотива?"
    en: "Why may a loaded freight train be worked out without its locomotive on gentle gradients?"
  options:
    - ru: "Его вес мал по сравнению с весом состава"
      en: "Its weight is small beside the consist’s"
      right: true
    - ru: "Нажатие на сто тонн у него больше, чем у вагонов"
      en: "It has more force per hundred tonnes than the wagons"
      right: true
    - ru: "Его автотормоз в грузовом поезде выключают"
      en: "Its automatic brake is cut out in a freight train"
    - ru: "Его вес уже входит в вес вагонов по документам"
      en: "Its weight is already part of the wagons’ documented weight"
  explanation:
    ru: "Локомотив весит не больше {{provision.locomotive-share}} от состава и обеспечен тормозами лучше вагонов. Расчёт без него не завышает тормоза поезда."
    en: "The locomotive is no more than {{provision.locomotive-share}} of the consist’s weight and is better braked than the wagons. Leaving it out does not overstate the train’s brakes."

- id: cfrt-16
  type: matching
  roles: [driver, inspector]
  source: lecture/wagon-notes
  prompt:
    ru: "Сопоставьте вагон и способ найти его нажатие на ось."
    en: "Match each vehicle to the way of finding its force per axle."
  pairs:
    - left:
        {
          ru: "Грузовой с авторежимом, без трафарета нажатия",
          en: "Wagon with automatic load control and no force stencil",
        }
      right: { ru: "По загрузке на ось", en: "By its load per axle" }
    - left:
        {
          ru: "Грузовой с композиционными колодками и трафаретом для обоих состояний",
          en: "Wagon with composite blocks, stencilled for both states",
        }
      right: { ru: "По нажатию, написанному на вагоне", en: "By the force written on the vehicle" }
    - left:
        {
          ru: "Грузовой без авторежима и без трафарета нажатия",
          en: "Wagon with neither load control nor a force stencil",
        }
      right: { ru: "По положению переключателя режимов", en: "By the setting of its mode switch" }
    - left: { ru: "Пассажирский купейный", en: "Passenger compartment car" }
      right: { ru: "По таре", en: "By its tare" }
  explanation:
    ru: "Авторежим следует за загрузкой, полный трафарет даёт готовое значение, у остальных грузовых решает включённый режим. По таре считают только пассажирские вагоны."
    en: "Load control follows the load, a full stencil gives the figure outright, and on other wagons the mode set decides. Only passenger cars go by tare."

- id: cfrt-17
  type: ordering
  roles: [driver, inspector]
  source: example/fields:11
  prompt:
    ru: "Расставьте шаги проверки нажатия грузового состава так, чтобы каждый опирался на результат предыдущего."
    en: "Order the steps of checking a freight consist’s force so that each uses the result of the one before."
  items:
    - ru: "Установить тип колодок и режим вагонов"
      en: "Find the wagons’ block type and mode"
    - ru: "Найти нажатие на ось для каждой группы"
      en: "Find the force per axle for each group"
    - ru: "Умножить его на число осей группы"
      en: "Multiply it by the group’s axles"
    - ru: "Сложить нажатия всех групп"
      en: "Add up the forces of all the groups"
    - ru: "Сравнить сумму с требуемым нажатием"
      en: "Compare the sum with the required force"
  explanation:
    ru: "Колодки и режим задают строку таблицы. Произведения по строкам складывают и только итог сравнивают с потребностью."
    en: "Blocks and mode fix the row of the table. The rows’ products are added, and only the total is compared with the need."
