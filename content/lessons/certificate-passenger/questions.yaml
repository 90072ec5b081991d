- id: cpass-01
  type: number
  roles: [driver, inspector, conductor]
  source: example/fields:6
  prompt:
    ru: "В пассажирском поезде 10 купейных вагонов с тарой {{=55 t}} каждый. Нагрузка на вагон — {{car.load.compartment}}, учётный вес электровоза — {{locomotive.ЭП1.weight}}. Какой вес поезда в тоннах записать в справку ВУ-45?"
    en: "A passenger train has 10 compartment cars, each of {{=55 t}} tare. The load per car is {{car.load.compartment}} and the locomotive’s book weight is {{locomotive.ЭП1.weight}}. What train weight, in tonnes, goes on the ВУ-45 certificate?"
  answer:
    rule: certificate
    input: { category: passenger-120, locomotive: ЭП1, cars: [{ kind: compartment, count: 10, tare: 55 }] }
    take: weight
    unit: t
  explanation:
    ru: "Вагон с нагрузкой весит {{=59 t}}, состав — {{=590 t}}. В пассажирском поезде прибавляют и локомотив: выходит {{=725 t}}."
    en: "Each car weighs {{=59 t}} with its load, and the consist {{=590 t}}. A passenger train counts its locomotive too, which makes {{=725 t}}."

- id: cpass-02
  type: single
  roles: [driver, inspector, conductor]
  critical: true
  control: ["5.5"]
  source: example/table-1
  prompt:
    ru: "Тара купейного вагона — {{=50 t}}, с пассажирами и кладью он весит {{=54 t}}. Какое нажатие на ось принять для справки ВУ-45?"
    en: "A compartment car has a tare of {{=50 t}} and weighs {{=54 t}} with passengers and luggage. What force per axle does it take on the ВУ-45 certificate?"
  options:
    - ru: "{{car.band.1.force}}"
      en: "{{car.band.1.force}}"
    - ru: "{{car.band.2.force}}"
      en: "{{car.band.2.force}}"
      right: true
    - ru: "{{car.band.3.force}}"
      en: "{{car.band.3.force}}"
    - ru: "{{mail.force.loaded}}"
      en: "{{mail.force.loaded}}"
  explanation:
    ru: "Смотрят только на тару: от {{car.band.2.from}}, но меньше {{car.band.3.from}} — это {{car.band.2.force}}. Выбор по весу с пассажирами завысил бы нажатие."
    en: "Only the tare matters: from {{car.band.2.from}} to under {{car.band.3.from}} gives {{car.band.2.force}}. Going by the weight with passengers would overstate the force."

- id: cpass-03
  type: number
  roles: [driver, inspector, conductor]
  control: ["5.1"]
  source: example/fields:17
  prompt:
    ru: "Пассажирский поезд: 12 четырёхосных вагонов с нажатием {{car.band.3.force}} на ось и электровоз, у которого {{locomotive.ЭП1.axles}} осей по {{locomotive.ЭП1.force}}. Все тормоза включены. Чему равно фактическое нажатие поезда в тс?"
    en: "A passenger train has 12 four-axle cars at {{car.band.3.force}} an axle and a locomotive with {{locomotive.ЭП1.axles}} axles at {{locomotive.ЭП1.force}}. All brakes are cut in. What is the train’s actual brake force, in tf?"
  answer:
    rule: certificate
    input: { category: passenger-120, locomotive: ЭП1, cars: [{ kind: compartment, count: 12, tare: 56 }] }
    take: actualForce
    unit: tf
  explanation:
    ru: "Вагоны дают 48 × {{car.band.3.force}} = {{=480 tf}}, электровоз — {{=84 tf}}. Вместе {{=564 tf}}: в пассажирском поезде локомотив учитывают."
    en: "The cars give 48 × {{car.band.3.force}} = {{=480 tf}} and the locomotive {{=84 tf}}. That is {{=564 tf}} in all: a passenger train counts its locomotive."

- id: cpass-04
  type: number
  roles: [driver, inspector, conductor]
  critical: true
  control: ["5.2"]
  source: example/fields:8
  prompt:
    ru: "Пассажирский поезд обращается со скоростью до {{passenger-120.speed}}. Его полный вес по справке ВУ-45 — {{=1050 t}}. Какое нажатие в тс ему требуется по полной норме?"
    en: "A passenger train runs at up to {{passenger-120.speed}}. Its full weight on the ВУ-45 certificate is {{=1050 t}}. What brake force, in tf, does it need to meet the full norm?"
  answer:
    rule: certificate
    input: { category: passenger-120, locomotive: ЭП1, cars: [{ kind: compartment, count: 15, tare: 57 }] }
    take: requiredForce
    unit: tf
  explanation:
    ru: "Норма — {{passenger-120.norm}} на {{basis.weight}}. В поезде 10,5 сотни тонн, значит, требуется {{=630 tf}}."
    en: "The norm is {{passenger-120.norm}} per {{basis.weight}}. The train weighs 10.5 hundreds of tonnes, so it needs {{=630 tf}}."

- id: cpass-05
  type: single
  roles: [driver, inspector, conductor]
  critical: true
  source: example/fields:6
  prompt:
    ru: "Из чего складывается вес пассажирского поезда в справке ВУ-45?"
    en: "What makes up a passenger train’s weight on the ВУ-45 certificate?"
  options:
    - ru: "Тара вагонов, нагрузка по их типу и локомотив"
      en: "The cars’ tare, the load for their type and the locomotive"
      right: true
    - ru: "Тара вагонов и нагрузка по их типу, без локомотива"
      en: "The cars’ tare and the load for their type, without the locomotive"
    - ru: "Тара вагонов и локомотив, без нагрузки"
      en: "The cars’ tare and the locomotive, without any load"
    - ru: "Тара вагонов, нагрузка по числу билетов и локомотив"
      en: "The cars’ tare, a load based on tickets sold and the locomotive"
  explanation:
    ru: "Учитывают всё, что придётся останавливать. Нагрузку берут условную, по типу вагона, сколько бы пассажиров ни ехало; пропуск локомотива занизил бы требуемое нажатие."
    en: "Everything that must be stopped is counted. The load is a standard one for the type of car, however many people are aboard; leaving out the locomotive would understate the required force."

- id: cpass-06
  type: single
  roles: [driver, inspector, conductor]
  control: ["5.6"]
  source: example/table-1
  prompt:
    ru: "Багажно-почтовый вагон с раздельным торможением идёт гружёным. Какое нажатие на ось принять для него?"
    en: "A mail and luggage car with separate braking is running loaded. What force per axle does it take?"
  options:
    - ru: "{{mail.force.empty}}"
      en: "{{mail.force.empty}}"
    - ru: "{{car.band.2.force}}"
      en: "{{car.band.2.force}}"
    - ru: "{{car.band.3.force}}"
      en: "{{car.band.3.force}}"
    - ru: "{{mail.force.loaded}}"
      en: "{{mail.force.loaded}}"
      right: true
  explanation:
    ru: "У такого вагона нажатие зависит от загрузки, а не от тары: гружёному засчитывают {{mail.force.loaded}}, порожнему — {{mail.force.empty}}."
    en: "Such a car’s force goes by its load, not its tare: {{mail.force.loaded}} loaded and {{mail.force.empty}} empty."

- id: cpass-07
  type: matching
  roles: [driver, inspector, conductor]
  control: ["5.5", "5.6"]
  source: example/table-1
  prompt:
    ru: "Сопоставьте вагон и расчётное нажатие на его ось."
    en: "Match each car to its rated force per axle."
  pairs:
    - left: { ru: "Пассажирский, тара {{=45 t}}", en: "Passenger car, tare {{=45 t}}" }
      right: { ru: "{{car.band.1.force}}", en: "{{car.band.1.force}}" }
    - left: { ru: "Пассажирский, тара {{=51 t}}", en: "Passenger car, tare {{=51 t}}" }
      right: { ru: "{{car.band.2.force}}", en: "{{car.band.2.force}}" }
    - left: { ru: "Пассажирский, тара {{=57 t}}", en: "Passenger car, tare {{=57 t}}" }
      right: { ru: "{{car.band.3.force}}", en: "{{car.band.3.force}}" }
    - left:
        {
          ru: "Порожний багажно-почтовый с раздельным торможением",
          en: "Empty mail and luggage car with separate braking",
        }
      right: { ru: "{{mail.force.empty}}", en: "{{mail.force.empty}}" }
    - left:
        {
          ru: "Гружёный багажно-почтовый с раздельным торможением",
          en: "Loaded mail and luggage car with separate braking",
        }
      right: { ru: "{{mail.force.loaded}}", en: "{{mail.force.loaded}}" }
  explanation:
    ru: "Группы тары начинаются с {{car.band.1.from}}, {{car.band.2.from}} и {{car.band.3.from}}. У багажно-почтового вагона с раздельным торможением решает загрузка."
    en: "The tare bands start at {{car.band.1.from}}, {{car.band.2.from}} and {{car.band.3.from}}. For a mail and luggage car with separate braking, the load decides."

- id: cpass-08
  type: matching
  roles: [driver, inspector, conductor]
  source: lecture/train-weight
  prompt:
    ru: "Какую нагрузку от пассажиров, клади и снаряжения прибавляют к таре каждого вагона?"
    en: "What load for passengers, luggage and equipment is added to each car’s tare?"
  pairs:
    - left: { ru: "СВ", en: "СВ sleeper" }
      right: { ru: "{{car.load.sleeper}}", en: "{{car.load.sleeper}}" }
    - left: { ru: "Купейный со спальными местами", en: "Compartment car with berths" }
      right: { ru: "{{car.load.compartment}}", en: "{{car.load.compartment}}" }
    - left: { ru: "Плацкартный", en: "Open-berth car" }
      right: { ru: "{{car.load.open-berth}}", en: "{{car.load.open-berth}}" }
    - left: { ru: "Некупейный неплацкартный", en: "Unreserved open car" }
      right: { ru: "{{car.load.open-seated}}", en: "{{car.load.open-seated}}" }
  explanation:
    ru: "Чем больше людей вмещает вагон, тем больше условная нагрузка: меньше всего у СВ, больше всего у неплацкартного."
    en: "The more people a car holds, the larger its standard load: least for an СВ sleeper, most for an unreserved open car."

- id: cpass-09
  type: ordering
  roles: [driver, inspector, conductor]
  source: example/fields:8
  prompt:
    ru: "Расставьте шаги расчёта пассажирского поезда так, чтобы каждый опирался на результат предыдущего."
    en: "Order the steps of a passenger train’s calculation so that each uses the result of the one before."
  items:
    - ru: "Прочитать тару на вагонах"
      en: "Read the tare on the cars"
    - ru: "Найти вес каждого вагона с нагрузкой"
      en: "Find each car’s weight with its load"
    - ru: "Найти полный вес поезда с локомотивом"
      en: "Find the train’s full weight with the locomotive"
    - ru: "Вычислить требуемое нажатие"
      en: "Work out the required force"
    - ru: "Сравнить требуемое нажатие с фактическим"
      en: "Compare the required force with the actual force"
  explanation:
    ru: "Требуемое нажатие считают от полного веса, а полный вес — от тары с нагрузкой. Сравнение завершает расчёт."
    en: "The required force comes from the full weight, and the full weight from tare plus load. The comparison ends the calculation."

- id: cpass-10
  type: multiple
  roles: [driver, inspector, conductor]
  source: example/fields:6
  prompt:
    ru: "В каких величинах справки ВУ-45 пассажирского поезда учитывают локомотив?"
    en: "Which figures on a passenger train’s ВУ-45 certificate include the locomotive?"
  options:
    - ru: "Вес поезда"
      en: "The train’s weight"
      right: true
    - ru: "Общее число осей"
      en: "The total number of axles"
      right: true
    - ru: "Фактическое нажатие"
      en: "The actual brake force"
      right: true
    - ru: "Число осей ручного тормоза"
      en: "The number of hand-brake axles"
      right: true
    - ru: "Нагрузка от пассажиров и клади"
      en: "The load of passengers and luggage"
  explanation:
    ru: "Локомотив входит в вес, оси, нажатие и ручные тормоза со значениями своей серии. Условную нагрузку прибавляют только к вагонам."
    en: "The locomotive counts in the weight, axles, force and hand brakes, with the figures for its series. The standard load is added to cars only."

- id: cpass-11
  type: multiple
  roles: [driver, inspector, conductor]
  source: lecture/train-weight
  prompt:
    ru: "Для каких вагонов нагрузку от пассажиров, клади и снаряжения принимают равной {{car.load.open-berth}}?"
    en: "Which cars take a load of {{car.load.open-berth}} for passengers, luggage and equipment?"
  options:
    - ru: "Плацкартный"
      en: "Open-berth car"
      right: true
    - ru: "Вагон-ресторан"
      en: "Dining car"
      right: true
    - ru: "Купейный с местами для сидения"
      en: "Seated compartment car"
      right: true
    - ru: "Купейный со спальными местами"
      en: "Compartment car with berths"
    - ru: "Некупейный неплацкартный"
      en: "Unreserved open car"
  explanation:
    ru: "У плацкартного, ресторана и купейного с местами для сидения нагрузка одна. У обычного купейного она {{car.load.compartment}}, у неплацкартного — {{car.load.open-seated}}."
    en: "Open-berth, dining and seated compartment cars share one load. An ordinary compartment car takes {{car.load.compartment}} and an unreserved open car {{car.load.open-seated}}."

- id: cpass-12
  type: single
  roles: [driver, inspector, conductor]
  source: example/table-1
  prompt:
    ru: "На кузове пассажирского вагона указана тара ровно {{car.band.3.from}}. Какое у него расчётное нажатие на ось?"
    en: "A passenger car is marked with a tare of exactly {{car.band.3.from}}. What is its rated force per axle?"
  options:
    - ru: "{{car.band.1.force}}"
      en: "{{car.band.1.force}}"
    - ru: "{{car.band.2.force}}"
      en: "{{car.band.2.force}}"
    - ru: "{{car.band.3.force}}"
      en: "{{car.band.3.force}}"
      right: true
    - ru: "{{mail.force.loaded}}"
      en: "{{mail.force.loaded}}"
  explanation:
    ru: "Граница входит в более тяжёлую группу. Нажатие {{car.band.2.force}} принимают, только пока тара меньше {{car.band.3.from}}."
    en: "The boundary belongs to the heavier band. A car takes {{car.band.2.force}} only while its tare is under {{car.band.3.from}}."

- id: cpass-13
  type: single
  roles: [driver, inspector, conductor]
  source: lecture/train-weight
  prompt:
    ru: "В пассажирский поезд включён багажный вагон. Откуда взять его вес для справки ВУ-45?"
    en: "A passenger train includes a luggage car. Where does its weight for the ВУ-45 certificate come from?"
  options:
    - ru: "Из поездных документов на этот вагон"
      en: "The train’s documents for that car"
      right: true
    - ru: "С кузова: тара без всякой добавки"
      en: "Its body: the tare with nothing added"
    - ru: "С кузова: тара плюс {{car.load.open-berth}}"
      en: "Its body: the tare plus {{car.load.open-berth}}"
    - ru: "Из таблицы учётных весов по типу вагона"
      en: "A table of book weights by type of car"
  explanation:
    ru: "Груз в почтовых и багажных вагонах бывает разным, поэтому их вес берут по документам. Тара с условной нагрузкой — способ для вагонов с пассажирами."
    en: "Mail and luggage cars carry varying loads, so their weight comes from the documents. Tare plus a standard load is the method for cars with passengers."

- id: cpass-14
  type: single
  roles: [driver, inspector, conductor]
  source: example/fields:9
  prompt:
    ru: "В поезде 12 пассажирских вагонов и один почтово-багажный с раздельным торможением. У локомотива {{locomotive.ЭП1.axles}} осей, из них {{locomotive.ЭП1.hand-brake-axles}} с ручным тормозом. Сколько осей ручного тормоза записать в справку ВУ-45?"
    en: "A train has 12 passenger cars and one mail and luggage car with separate braking. The locomotive has {{locomotive.ЭП1.axles}} axles, {{locomotive.ЭП1.hand-brake-axles}} of them hand-braked. How many hand-brake axles go on the ВУ-45 certificate?"
  options:
    - ru: "50"
      en: "50"
    - ru: "52"
      en: "52"
      right: true
    - ru: "54"
      en: "54"
    - ru: "58"
      en: "58"
  explanation:
    ru: "12 × {{car.hand-brake-axles}} + {{mail.hand-brake-axles}} + {{locomotive.ЭП1.hand-brake-axles}} = 52. Число 54 выйдет, если посчитать почтово-багажный вагон как пассажирский, а 58 — это все оси поезда."
    en: "12 × {{car.hand-brake-axles}} + {{mail.hand-brake-axles}} + {{locomotive.ЭП1.hand-brake-axles}} = 52. Counting the mail car as a passenger car gives 54, and 58 is every axle in the train."

- id: cpass-15
  type: single
  roles: [driver, inspector, conductor]
  critical: true
  source: example/fields:17
  prompt:
    ru: "В справке пассажирского поезда требуемое нажатие — {{=612 tf}}, а в строке «Всего» стоит {{=596 tf}}. Что это значит?"
    en: "A passenger train’s certificate shows a required force of {{=612 tf}}, and {{=596 tf}} in the row «Всего» (total). What does that mean?"
  options:
    - ru: "Норма не выполнена: не хватает {{=16 tf}}"
      en: "The norm is not met: it is {{=16 tf}} short"
      right: true
    - ru: "Норма выполнена: в запасе ещё {{=16 tf}}"
      en: "The norm is met, with {{=16 tf}} to spare"
    - ru: "Норма выполнена: разница в пределах допуска"
      en: "The norm is met: the gap is within tolerance"
    - ru: "Судить рано: к итогу надо прибавить локомотив"
      en: "Too soon to say: the locomotive is still to be added"
  explanation:
    ru: "Фактическое нажатие должно быть не меньше требуемого. Локомотив уже входит в строку «Всего», второй раз его не прибавляют."
    en: "The actual force must be no less than the required force. The total already includes the locomotive, which is not added a second time."

- id: cpass-16
  type: single
  roles: [driver, inspector, conductor]
  source: example/fields:2
  prompt:
    ru: "Какое время ставят в шапке справки ВУ-45?"
    en: "Which time goes in the heading of the ВУ-45 certificate?"
  options:
    - ru: "Время выдачи после опробования"
      en: "The time of issue, after the test"
      right: true
    - ru: "Время начала опробования тормозов"
      en: "The time when the brake test began"
    - ru: "Время прицепки локомотива"
      en: "The time when the locomotive was coupled"
    - ru: "Время отправления по расписанию"
      en: "The timetabled time of departure"
  explanation:
    ru: "Справка подтверждает уже выполненное опробование, поэтому в ней стоят часы и минуты выдачи, а не начала работы."
    en: "The certificate vouches for a test already made, so it carries the hour and minute of issue, not of the start of the work."

- id: cpass-17
  type: single
  roles: [driver, inspector, conductor]
  source: example/fields:10
  prompt:
    ru: "В поезде пять четырёхосных вагонов с нажатием {{car.band.2.force}} на ось. Что записать в эту строку таблицы справки ВУ-45?"
    en: "A train has five four-axle cars at {{car.band.2.force}} an axle. What goes in that row of the ВУ-45 table?"
  options:
    - ru: "Осей — 20, нажатие — {{=180 tf}}"
      en: "20 axles and {{=180 tf}}"
      right: true
    - ru: "Осей — 5, нажатие — {{=45 tf}}"
      en: "5 axles and {{=45 tf}}"
    - ru: "Осей — 20, нажатие — {{=45 tf}}"
      en: "20 axles and {{=45 tf}}"
    - ru: "Осей — 40, нажатие — {{=360 tf}}"
      en: "40 axles and {{=360 tf}}"
  explanation:
    ru: "Считают оси, а не вагоны и не колёса: 5 × {{car.axles}} = 20. Нажатие строки — 20 × {{car.band.2.force}} = {{=180 tf}}."
    en: "Count axles, not cars or wheels: 5 × {{car.axles}} = 20. The row’s force is 20 × {{car.band.2.force}} = {{=180 tf}}."

- id: cpass-18
  type: single
  roles: [driver, inspector, conductor]
  source: example/fields:16
  prompt:
    ru: "Все тормоза пассажирского поезда из четырёхосных вагонов включены. В шапке справки ВУ-45 указано 70 осей, а в строке «Всего» — 64. Локомотив шестиосный. Какая ошибка объясняет расхождение?"
    en: "All the brakes of a passenger train of four-axle cars are cut in. The ВУ-45 heading shows 70 axles and the row «Всего» (total) shows 64. The locomotive has six axles. Which slip explains the gap?"
  options:
    - ru: "В таблицу не внесли локомотив"
      en: "The locomotive is missing from the table"
      right: true
    - ru: "В таблицу не внесли один вагон"
      en: "One car is missing from the table"
    - ru: "В шапке не учли оси локомотива"
      en: "The heading omits the locomotive’s axles"
    - ru: "Один вагон внесли не в ту строку"
      en: "One car was entered in the wrong row"
  explanation:
    ru: "Не хватает ровно осей локомотива. Пропуск вагона дал бы разницу в {{car.axles}} оси, а ошибка в строке меняет нажатие, но не сумму осей."
    en: "The gap is exactly the locomotive’s axles. A missed car would leave a gap of {{car.axles}}, and a wrong row changes the force but not the sum of the axles."
