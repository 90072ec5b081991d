# Tables of appendices 4 and 5 to order СВЕРД-204, in the order printed.
- table: passenger-brakes
  route: Нижний Тагил – Екатеринбург-Пассажирский
  odd: { km: 1810, pk: 3, speed: 70, distance: 350 }
  even: { km: 363, pk: 6, speed: 40, distance: 250 }
- table: passenger-brakes
  route: Нижний Тагил – Гороблагодатская
  odd: { km: 361, pk: 5, speed: 50, distance: 350 }
  even: { km: 323, pk: 2, speed: 50, distance: 400 }
- table: passenger-brakes
  route: Гороблагодатская – Серов
  odd: { km: 5, pk: 3, speed: 50, distance: 300 }
  even: { km: 193, pk: 2, speed: 40, distance: 250 }
- table: passenger-brakes
  route: При отправлении со станции Верхотурье
  odd: { km: 106, pk: 1, speed: 50, distance: 300 }
  even: { km: 103, pk: 2, speed: 50, distance: 300 }
- table: passenger-brakes
  route: Алапаевск – Карпунино
  odd: { km: 133, pk: 9, speed: 50, distance: 400 }
  even: { km: 234, pk: 7, speed: 50, distance: 400 }
- table: passenger-brakes
  route: Карпунино – Серов
  odd: { km: 138, pk: 8, speed: 50, distance: 400 }
  even: { km: 2, pk: 2, speed: 50, distance: 350 }
- table: passenger-brakes
  route: Серов – Ивдель
  odd: { km: 2, pk: 2, speed: 50, distance: 300 }
  even: { km: 128, pk: 1, speed: 50, distance: 300 }
- table: passenger-brakes
  route: Серов – Карпинск
  odd: { km: 2, pk: 2, speed: 50, distance: 300 }
  even: { km: 229, pk: 1, speed: 50, distance: 300 }
- table: passenger-brakes
  route: Серов – Бокситы
  odd: { km: 2, pk: 2, speed: 50, distance: 300 }
  even: { km: 48, pk: 1, speed: 50, distance: 300 }
- table: passenger-brakes
  route: Бокситы – Североуральск
  odd: { km: 2, pk: 5, speed: 40, distance: 250 }
  even: { km: 7, pk: 5, speed: 40, distance: 250 }
- table: passenger-brakes
  route: Ивдель-1 – Верхнекондинская
  odd: { km: 133, pk: 6, speed: 50, distance: 300 }
  even: { km: 189, pk: 6, speed: 50, distance: 300 }
- table: passenger-brakes
  route: Верхнекондинская – Приобье
  odd: { km: 196, pk: 1, speed: 50, distance: 300 }
  even: { km: 377, pk: 2, speed: 50, distance: 300 }
- table: passenger-brakes
  route: Верхнекондинская – Агириш
  odd: { km: 7, pk: 1, speed: 45, distance: 350 }
  even: { km: 57, pk: 10, speed: 45, distance: 350 }

- table: passenger-ept
  route: Нижний Тагил – Екатеринбург-Пасс.
  odd: { km: 1807, pk: 6 }
  even: { km: 368, pk: 1 }
- table: passenger-ept
  route: Нижний Тагил – Гороблагодатская
  odd: { km: 353, pk: 10 }
  even: { km: 323, pk: 9 }
- table: passenger-ept
  route: Гороблагодатская – Серов
  odd: { km: 14, pk: 3 }
  even: { km: 185, pk: 9 }
- table: passenger-ept
  route: При отправлении со станции Верхотурье
  odd: { km: 118, pk: 1 }
- table: passenger-ept
  route: Алапаевск – Карпунино
  odd: { km: 149, pk: 1 }
  even: { km: 228, pk: 9 }
- table: passenger-ept
  route: Карпунино – Серов
  odd: { km: 137, pk: 10 }
  even: { km: 3, pk: 7 }
- table: passenger-ept
  route: Серов – Ивдель-1
  odd: { km: 4, pk: 5 }
  even: { km: 121, pk: 6 }
- table: passenger-ept
  route: Серов – Карпинск
  odd: { km: 4, pk: 5 }
  even: { km: 227, pk: 6 }
- table: passenger-ept
  route: Серов – Бокситы
  odd: { km: 4, pk: 5 }
  even: { km: 37, pk: 10 }
- table: passenger-ept
  route: Бокситы – Североуральск
  even: { km: 6, pk: 5 }
- table: passenger-ept
  route: Ивдель-1 – Верхнекондинская
  odd: { km: 136, pk: 1 }
  even: { km: 186, pk: 10 }
- table: passenger-ept
  route: Верхнекондинская – Приобье
  odd: { km: 197, pk: 1 }
  even: { km: 374, pk: 1 }
- table: passenger-ept
  route: Серов – Сосьва Новая
  odd: { km: 78, pk: 2 }
  even: { km: 3, pk: 7 }

- table: passenger-winter
  route: Нижний Тагил – Екатеринбург-Пассажирский
  odd: { km: 458, toKm: 453 }
  even: { km: 407, toKm: 410 }
- table: passenger-winter
  route: Нижний Тагил – Екатеринбург-Пассажирский
  odd: { km: 388, toKm: 384 }
  even: { km: 460, toKm: 463 }
- table: passenger-winter
  route: Нижний Тагил – Екатеринбург-Пассажирский
  even: { km: 495, toKm: 500 }
- table: passenger-winter
  route: Нижний Тагил – Серов
  odd: { km: 322, toKm: 317 }
  even: { km: 160, toKm: 146 }
- table: passenger-winter
  route: Нижний Тагил – Серов
  odd: { km: 57, toKm: 60 }
  even: { km: 113, toKm: 106 }
- table: passenger-winter
  route: Нижний Тагил – Серов
  odd: { km: 117, toKm: 125 }
  even: { km: 42, toKm: 33 }
- table: passenger-winter
  route: Нижний Тагил – Серов
  odd: { km: 160, toKm: 165 }
  even: { km: 344, toKm: 347 }
- table: passenger-winter
  route: Карпунино – Серов
  odd: { km: 79, toKm: 78 }
  even: { km: 110, toKm: 111 }
- table: passenger-winter
  route: Карпунино – Серов
  odd: { km: 23, toKm: 20 }
  even: { km: 47, toKm: 49 }
- table: passenger-winter
  route: Серов – Ивдель
  odd: { km: 51, toKm: 54 }
  even: { km: 44, toKm: 42 }
- table: passenger-winter
  route: Серов – Ивдель
  even: { km: 108, toKm: 105 }
- table: passenger-winter
  route: Серов – Бокситы
  odd: { km: 2, toKm: 7 }
  even: { km: 10, toKm: 8 }
- table: passenger-winter
  route: Ивдель-1 – Верхнекондинская
  odd: { km: 133, toKm: 135 }
  even: { km: 38, toKm: 35 }
- table: passenger-winter
  route: Ивдель-1 – Верхнекондинская
  odd: { km: 57, toKm: 60 }
  even: { km: 115, toKm: 114 }
- table: passenger-winter
  route: Ивдель-1 – Верхнекондинская
  odd: { km: 139, toKm: 140 }
- table: passenger-winter
  route: Верхнекондинская – Приобье
  odd: { km: 261, toKm: 266 }
  even: { km: 272, toKm: 270 }
- table: passenger-winter
  route: Верхнекондинская – Приобье
  odd: { km: 309, toKm: 310 }
  even: { km: 324, toKm: 323 }

- table: freight-brakes
  route: Нижнетагильский регион
  stretch: Гороблагодатская – Баранчинская
  odd: { km: 320, pk: 8, speed: 50, distance: 550 }
  even: { km: 323, pk: 2, speed: 50, distance: 600 }
  note:
    ru: "Графа «Участки» в приказе пуста; вместо участка указан регион."
    en: "The order leaves the route cell empty; the region is shown instead."
- table: freight-brakes
  route: Нижнетагильский регион
  stretch: Баранчинская – Лая
  odd: { km: 337, pk: 4, speed: 50, distance: 550 }
  even: { km: 326, pk: 4, speed: 45, distance: 500 }
  note:
    ru: "Графа «Участки» в приказе пуста; вместо участка указан регион."
    en: "The order leaves the route cell empty; the region is shown instead."
- table: freight-brakes
  route: Нижнетагильский регион
  stretch: Лая – Сан-Донато
  odd: { km: 353, pk: 10, speed: 50, distance: 500 }
  even: { km: 345, pk: 2, speed: 50, distance: 800 }
  note:
    ru: "Графа «Участки» в приказе пуста; вместо участка указан регион."
    en: "The order leaves the route cell empty; the region is shown instead."
- table: freight-brakes
  route: Кушва – Верхотурье
  stretch: Кушва – Благодать
  odd: { km: 5, pk: 3, speed: 50, distance: 600 }
- table: freight-brakes
  route: Кушва – Верхотурье
  stretch: Благодать – Верхняя
  odd: { km: 14, pk: 3, speed: 50, distance: 600 }
  even: { km: 13, pk: 7, speed: 45, distance: 450 }
- table: freight-brakes
  route: Кушва – Верхотурье
  stretch: Верхняя – Промежуток
  odd: { km: 19, pk: 1, speed: 50, distance: 600 }
- table: freight-brakes
  route: Кушва – Верхотурье
  stretch: Промежуток – Выя
  odd: { km: 42, pk: 6, speed: 50, distance: 500 }
  even: { km: 41, pk: 8, speed: 50, distance: 600 }
- table: freight-brakes
  route: Кушва – Верхотурье
  stretch: Выя – ГРЭС
  odd: { km: 5, pk: 8, speed: 45, distance: 450 }
  even: { km: 3, pk: 6, speed: 50, distance: 600 }
- table: freight-brakes
  route: Кушва – Верхотурье
  stretch: Выя – Платина
  odd: { km: 56, pk: 1, speed: 60, distance: 800 }
  even: { km: 50, pk: 9, speed: 60, distance: 650 }
- table: freight-brakes
  route: Кушва – Верхотурье
  stretch: Платина – Карелино
  odd: { km: 63, pk: 10, speed: 45, distance: 800 }
  even: { km: 73, pk: 7, speed: 50, distance: 650 }
- table: freight-brakes
  route: Кушва – Верхотурье
  stretch: Карелино – Косолманка
  odd: { km: 81, pk: 7, speed: 60, distance: 800 }
  even: { km: 77, pk: 6, speed: 50, distance: 550 }
- table: freight-brakes
  route: Кушва – Верхотурье
  stretch: Косолманка – Обжиг
  even: { km: 90, pk: 4, speed: 40, distance: 550 }
- table: freight-brakes
  route: Кушва – Верхотурье
  stretch: Обжиг – Верхотурье
  odd: { km: 96, pk: 5, speed: 50, distance: 800 }
  even: { km: 103, pk: 5, speed: 45, distance: 450 }
- table: freight-brakes
  route: Верхотурье – Серов
  stretch: Верхотурье – Ляля
  odd: { km: 111, pk: 7, speed: 60, distance: 550 }
  even: { km: 114, pk: 5, speed: 60, distance: 550 }
- table: freight-brakes
  route: Верхотурье – Серов
  stretch: Ляля – Разъезд 136 км
  odd: { km: 133, pk: 2, speed: 50, distance: 500 }
  even: { km: 131, pk: 7, speed: 50, distance: 550 }
- table: freight-brakes
  route: Верхотурье – Серов
  stretch: Разъезд 136 км – Лобва
  odd: { km: 139, pk: 7, speed: 50, distance: 550 }
- table: freight-brakes
  route: Верхотурье – Серов
  stretch: Лобва – Коптяки
  even: { km: 151, pk: 8, speed: 40, distance: 400 }
- table: freight-brakes
  route: Верхотурье – Серов
  stretch: Коптяки – Разъезд 160 км
  even: { km: 158, pk: 8, speed: 40, distance: 400 }
- table: freight-brakes
  route: Верхотурье – Серов
  stretch: Разъезд 160 км – Вагранская
  odd: { km: 162, pk: 1, speed: 50, distance: 550 }
- table: freight-brakes
  route: Верхотурье – Серов
  stretch: Вагранская – Дровяное
  odd: { km: 168, pk: 10, speed: 50, distance: 450 }
  even: { km: 171, pk: 4, speed: 45, distance: 400 }
- table: freight-brakes
  route: Верхотурье – Серов
  stretch: Дровяное – Поперечный
  odd: { km: 177, pk: 6, speed: 50, distance: 450 }
  even: { km: 179, pk: 4, speed: 40, distance: 300 }
- table: freight-brakes
  route: Верхотурье – Серов
  stretch: Поперечный – Каква
  odd: { km: 183, pk: 7, speed: 40, distance: 350 }
  even: { km: 185, pk: 9, speed: 50, distance: 400 }
- table: freight-brakes
  route: Серовский узел
  stretch: Каква – Серов-Сорт. ход 4а
  odd: { km: 194, pk: 4, speed: 50, distance: 550 }
  even: { km: 196, pk: 4, speed: 50, distance: 400 }
- table: freight-brakes
  route: Серовский узел
  stretch: Каква – Серов-Сорт. ход 4
  even: { km: 1, pk: 5, speed: 40, distance: 300 }
- table: freight-brakes
  route: Серовский узел
  stretch: Каква – Серов
  odd: { km: 194, pk: 4, speed: 50, distance: 550 }
  even: { km: 196, pk: 4, speed: 50, distance: 400 }
- table: freight-brakes
  route: Серовский узел
  stretch: Серов-Сорт. – Серов-Завод
  odd: { km: 2, pk: 2, speed: 50, distance: 650 }
- table: freight-brakes
  route: Покровск – Уральский участок
  stretch: Серов-Сорт. – Источник
  even: { km: 204, pk: 1, speed: 40, distance: 700 }
  note:
    ru: "Для проходящих поездов. Эта пометка стоит на месте граф нечётного направления; цифры отнесены к чётному по положению в строке. Сверьте с приказом."
    en: "For through trains. This remark stands in place of the odd-direction cells; the figures are read as even from their position in the row. Check against the order."
- table: freight-brakes
  route: Покровск – Уральский участок
  stretch: Серов-Сорт. – Источник
  even: { km: 204, pk: 1, speed: 30, distance: 500, toStop: true }
  note:
    ru: "Для поездов формирования станции Источник. Эта пометка стоит на месте граф нечётного направления; цифры отнесены к чётному по положению в строке. Сверьте с приказом."
    en: "For trains formed at Istochnik. This remark stands in place of the odd-direction cells; the figures are read as even from their position in the row. Check against the order."
- table: freight-brakes
  route: Покровск – Уральский участок
  stretch: Источник – Красный Железняк
  odd: { km: 210, pk: 5, speed: 55, distance: 600 }
  even: { km: 220, pk: 2, speed: 50, distance: 800 }
- table: freight-brakes
  route: Покровск – Уральский участок
  stretch: Красный Железняк – Воронцовка
  even: { km: 226, pk: 6, speed: 40, distance: 600 }
  note:
    ru: "В строке «Воронцовка – Карпинск» при тех же километре, пикете и скорости чётного направления тормозной путь другой. Обе строки даны как в приказе."
    en: "The row «Воронцовка – Карпинск» has the same even kilometre, picket and speed but another distance. Both rows are as printed."
- table: freight-brakes
  route: Покровск – Уральский участок
  stretch: Воронцовка – Климки
  odd: { km: 3, pk: 1, speed: 50, distance: 600 }
  even: { km: 10, pk: 1, speed: 40, distance: 750 }
- table: freight-brakes
  route: Покровск – Уральский участок
  stretch: Воронцовка – Климки
  even: { km: 10, pk: 1, speed: 30, distance: 600, toStop: true }
  note:
    ru: "Для поездов формирования станции Климки. Перегон и направление в строке не названы: они взяты из предыдущей строки, где у чётного направления те же километр и пикет. Сверьте с приказом."
    en: "For trains formed at Klimki. The row names neither stretch nor direction: both come from the row above, whose even direction has the same kilometre and picket. Check against the order."
- table: freight-brakes
  route: Покровск – Уральский участок
  stretch: Климки – Подсобный
  odd: { km: 15, pk: 5, speed: 50, distance: 450 }
  even: { km: 13, pk: 10, speed: 40, distance: 500 }
- table: freight-brakes
  route: Покровск – Уральский участок
  stretch: Подсобный – Лесная Волчанка
  odd: { km: 18, pk: 10, speed: 60, distance: 900 }
- table: freight-brakes
  route: Покровск – Уральский участок
  stretch: Лесная Волчанка – Козий
  odd: { km: 31, pk: 6, speed: 50, distance: 600 }
  even: { km: 30, pk: 10, speed: 45, distance: 600 }
- table: freight-brakes
  route: Покровск – Уральский участок
  stretch: Козий – Бокситы
  odd: { km: 39, pk: 2, speed: 60, distance: 800 }
  even: { km: 37, pk: 10, speed: 55, distance: 600 }
- table: freight-brakes
  route: Покровск – Уральский участок
  stretch: Бокситы – Покровск Уральский
  odd: { km: 51, pk: 5, speed: 40, distance: 500 }
- table: freight-brakes
  route: Покровск – Уральский участок
  stretch: Воронцовка – Карпинск
  odd: { km: 230, pk: 10, speed: 40, distance: 500 }
  even: { km: 226, pk: 6, speed: 40, distance: 800 }
  note:
    ru: "В строке «Красный Железняк – Воронцовка» при тех же километре, пикете и скорости чётного направления тормозной путь другой. Обе строки даны как в приказе."
    en: "The row «Красный Железняк – Воронцовка» has the same even kilometre, picket and speed but another distance. Both rows are as printed."
- table: freight-brakes
  route: Серов – Приобье
  stretch: Серов-Сорт. – Лесоразработки
  odd: { km: 9, pk: 5, speed: 50, distance: 650 }
  even: { km: 17, pk: 10, speed: 50, distance: 500 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Лесоразработки – Адриановичи
  odd: { km: 30, pk: 1, speed: 55, distance: 500 }
  even: { km: 27, pk: 1, speed: 55, distance: 600 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Адриановичи – Марсята
  odd: { km: 48, pk: 4, speed: 50, distance: 500 }
  even: { km: 48, pk: 4, speed: 50, distance: 500 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Марсята – Уралзолото
  even: { km: 62, pk: 10, speed: 50, distance: 600 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Уралзолото – Сама
  odd: { km: 66, pk: 8, speed: 50, distance: 500 }
  even: { km: 74, pk: 10, speed: 50, distance: 500 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Сама – Лангур
  odd: { km: 88, pk: 10, speed: 55, distance: 700 }
  even: { km: 99, pk: 5, speed: 60, distance: 650 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Лангур – Ивдель-1
  odd: { km: 110, pk: 1, speed: 60, distance: 700 }
  even: { km: 121, pk: 6, speed: 45, distance: 500 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Ивдель-1 – Полуночное
  odd: { km: 133, pk: 6, speed: 45, distance: 600 }
  even: { km: 153, pk: 10, speed: 45, distance: 900 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Ивдель-1 – Ивдель-2
  odd: { km: 133, pk: 6, speed: 45, distance: 600 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Першино – Пыновка
  odd: { km: 15, pk: 9, speed: 50, distance: 450 }
  even: { km: 11, pk: 9, speed: 55, distance: 500 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Пыновка – Улым-Сос
  odd: { km: 31, pk: 1, speed: 50, distance: 400 }
  even: { km: 43, pk: 9, speed: 50, distance: 400 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Улым-Сос – Оус
  odd: { km: 51, pk: 1, speed: 40, distance: 650 }
  even: { km: 62, pk: 8, speed: 40, distance: 350 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Оус – Кершаль
  odd: { km: 75, pk: 6, speed: 55, distance: 400 }
  even: { km: 70, pk: 10, speed: 55, distance: 500 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Кершаль – Пелым
  odd: { km: 83, pk: 8, speed: 50, distance: 450 }
  even: { km: 92, pk: 9, speed: 60, distance: 600 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Пелым – Атымья
  odd: { km: 102, pk: 2, speed: 50, distance: 500 }
  even: { km: 108, pk: 8, speed: 55, distance: 500 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Атымья – Разъезд 135 км
  odd: { km: 117, pk: 9, speed: 50, distance: 450 }
  even: { km: 126, pk: 8, speed: 50, distance: 450 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Разъезд 135 км – Алябьево
  odd: { km: 139, pk: 10, speed: 45, distance: 450 }
  even: { km: 145, pk: 5, speed: 40, distance: 600 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Алябьево – Мансийский
  odd: { km: 153, pk: 1, speed: 45, distance: 500 }
  even: { km: 156, pk: 6, speed: 45, distance: 500 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Мансийский – Геологическая
  odd: { km: 166, pk: 6, speed: 45, distance: 500 }
  even: { km: 174, pk: 8, speed: 45, distance: 550 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Геологическая – Верхнекондинская
  odd: { km: 184, pk: 6, speed: 45, distance: 500 }
  even: { km: 189, pk: 6, speed: 45, distance: 500 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Верхнекондинская – Нюрих
  odd: { km: 196, pk: 7, speed: 50, distance: 700 }
  even: { km: 200, pk: 10, speed: 50, distance: 550 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Нюрих – Конда
  odd: { km: 208, pk: 3, speed: 45, distance: 400 }
  even: { km: 218, pk: 2, speed: 50, distance: 600 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Конда – Коммунистическая
  odd: { km: 246, pk: 1, speed: 50, distance: 450 }
  even: { km: 249, pk: 9, speed: 50, distance: 550 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Коммунистическая – Пантынг
  odd: { km: 255, pk: 6, speed: 45, distance: 500 }
  even: { km: 279, pk: 9, speed: 50, distance: 450 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Пантынг – Вонъеган
  odd: { km: 285, pk: 5, speed: 45, distance: 300 }
  even: { km: 285, pk: 5, speed: 50, distance: 450 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Вонъеган – Нягань
  odd: { km: 309, pk: 9, speed: 50, distance: 600 }
  even: { km: 307, pk: 1, speed: 45, distance: 450 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Нягань – Сергино
  odd: { km: 337, pk: 1, speed: 50, distance: 500 }
  even: { km: 355, pk: 7, speed: 55, distance: 500 }
- table: freight-brakes
  route: Серов – Приобье
  stretch: Сергино – Приобье
  odd: { km: 374, pk: 4, speed: 40, distance: 350 }
  even: { km: 377, pk: 2, speed: 45, distance: 400 }
- table: freight-brakes
  route: Верхнекондинская – Агириш
  stretch: Верхнекондинская – Агириш
  odd: { km: 7, pk: 1, speed: 45, distance: 500 }
  even: { km: 57, pk: 10, speed: 45, distance: 550 }
- table: freight-brakes
  route: Серов – Карпунино
  stretch: Углежжение – Филькино
  even: { km: 4, pk: 4, speed: 40, distance: 400 }
- table: freight-brakes
  route: Серов – Карпунино
  stretch: Филькино – Поспелково
  odd: { km: 23, pk: 1, speed: 50, distance: 500 }
  even: { km: 10, pk: 6, speed: 60, distance: 550 }
- table: freight-brakes
  route: Серов – Карпунино
  stretch: Поспелково – Сотрино
  odd: { km: 42, pk: 2, speed: 55, distance: 650 }
  even: { km: 26, pk: 6, speed: 60, distance: 650 }
- table: freight-brakes
  route: Серов – Карпунино
  stretch: Сотрино – Пасынок
  odd: { km: 52, pk: 10, speed: 60, distance: 700 }
  even: { km: 48, pk: 5, speed: 60, distance: 800 }
- table: freight-brakes
  route: Серов – Карпунино
  stretch: Пасынок – Новая Заря
  odd: { km: 78, pk: 2, speed: 50, distance: 500 }
  even: { km: 69, pk: 4, speed: 60, distance: 600 }
- table: freight-brakes
  route: Серов – Карпунино
  stretch: Новая Заря – Сосьва Новая
  odd: { km: 88, pk: 5, speed: 50, distance: 600 }
  even: { km: 86, pk: 1, speed: 50, distance: 450 }
- table: freight-brakes
  route: Серов – Карпунино
  stretch: Новая Заря – Сосьва
  odd: { km: 7, pk: 10, speed: 40, distance: 350 }
  even: { km: 4, pk: 2, speed: 40, distance: 300 }

- table: steep-approach
  route: Нижнетагильский регион
  odd: { station: Мурзинка }
  even: { station: Таватуй }
- table: steep-approach
  route: Нижнетагильский регион
  even: { station: Серов-Сорт. (от ст. Источник) }
