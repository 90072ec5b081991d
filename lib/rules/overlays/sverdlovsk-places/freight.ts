import { normValue } from "../../quantities/lookup";
import { rowsOf, run, type Place, type Spot } from "./place";

const toStop = (km: number, pk: number, distance: number): Spot => ({
  ...run(km, pk, normValue("running-check.freight.to-stop-speed"), distance),
  toStop: true,
});

const along = (route: string, rows: Omit<Place, "table" | "route">[]): Place[] =>
  rows.map((row) => ({ table: "freight-brakes", route, ...row }));

/** Appendix 5 to order СВЕРД-204, in the order printed. */
export const freightPlaces: Place[] = [
  ...along("Нижнетагильский регион", [
    {
      stretch: "Гороблагодатская – Баранчинская",
      odd: run(320, 8, 50, 550),
      even: run(323, 2, 50, 600),
      note: "noRoute",
    },
    { stretch: "Баранчинская – Лая", odd: run(337, 4, 50, 550), even: run(326, 4, 45, 500), note: "noRoute" },
    { stretch: "Лая – Сан-Донато", odd: run(353, 10, 50, 500), even: run(345, 2, 50, 800), note: "noRoute" },
  ]),
  ...along("Кушва – Верхотурье", [
    { stretch: "Кушва – Благодать", odd: run(5, 3, 50, 600) },
    { stretch: "Благодать – Верхняя", odd: run(14, 3, 50, 600), even: run(13, 7, 45, 450) },
    { stretch: "Верхняя – Промежуток", odd: run(19, 1, 50, 600) },
    { stretch: "Промежуток – Выя", odd: run(42, 6, 50, 500), even: run(41, 8, 50, 600) },
    { stretch: "Выя – ГРЭС", odd: run(5, 8, 45, 450), even: run(3, 6, 50, 600) },
    { stretch: "Выя – Платина", odd: run(56, 1, 60, 800), even: run(50, 9, 60, 650) },
    { stretch: "Платина – Карелино", odd: run(63, 10, 45, 800), even: run(73, 7, 50, 650) },
    { stretch: "Карелино – Косолманка", odd: run(81, 7, 60, 800), even: run(77, 6, 50, 550) },
    { stretch: "Косолманка – Обжиг", even: run(90, 4, 40, 550) },
    { stretch: "Обжиг – Верхотурье", odd: run(96, 5, 50, 800), even: run(103, 5, 45, 450) },
  ]),
  ...along("Верхотурье – Серов", [
    { stretch: "Верхотурье – Ляля", odd: run(111, 7, 60, 550), even: run(114, 5, 60, 550) },
    { stretch: "Ляля – Разъезд 136 км", odd: run(133, 2, 50, 500), even: run(131, 7, 50, 550) },
    { stretch: "Разъезд 136 км – Лобва", odd: run(139, 7, 50, 550) },
    { stretch: "Лобва – Коптяки", even: run(151, 8, 40, 400) },
    { stretch: "Коптяки – Разъезд 160 км", even: run(158, 8, 40, 400) },
    { stretch: "Разъезд 160 км – Вагранская", odd: run(162, 1, 50, 550) },
    { stretch: "Вагранская – Дровяное", odd: run(168, 10, 50, 450), even: run(171, 4, 45, 400) },
    { stretch: "Дровяное – Поперечный", odd: run(177, 6, 50, 450), even: run(179, 4, 40, 300) },
    { stretch: "Поперечный – Каква", odd: run(183, 7, 40, 350), even: run(185, 9, 50, 400) },
  ]),
  ...along("Серовский узел", [
    { stretch: "Каква – Серов-Сорт. ход 4а", odd: run(194, 4, 50, 550), even: run(196, 4, 50, 400) },
    { stretch: "Каква – Серов-Сорт. ход 4", even: run(1, 5, 40, 300) },
    { stretch: "Каква – Серов", odd: run(194, 4, 50, 550), even: run(196, 4, 50, 400) },
    { stretch: "Серов-Сорт. – Серов-Завод", odd: run(2, 2, 50, 650) },
  ]),
  ...along("Покровск – Уральский участок", [
    { stretch: "Серов-Сорт. – Источник", even: run(204, 1, 40, 700), note: "throughTrains" },
    { stretch: "Серов-Сорт. – Источник", even: toStop(204, 1, 500), note: "formedAtIstochnik" },
    { stretch: "Источник – Красный Железняк", odd: run(210, 5, 55, 600), even: run(220, 2, 50, 800) },
    { stretch: "Красный Железняк – Воронцовка", even: run(226, 6, 40, 600), note: "differsFromKarpinsk" },
    { stretch: "Воронцовка – Климки", odd: run(3, 1, 50, 600), even: run(10, 1, 40, 750) },
    { stretch: "Воронцовка – Климки", even: toStop(10, 1, 600), note: "formedAtKlimki" },
    { stretch: "Климки – Подсобный", odd: run(15, 5, 50, 450), even: run(13, 10, 40, 500) },
    { stretch: "Подсобный – Лесная Волчанка", odd: run(18, 10, 60, 900) },
    { stretch: "Лесная Волчанка – Козий", odd: run(31, 6, 50, 600), even: run(30, 10, 45, 600) },
    { stretch: "Козий – Бокситы", odd: run(39, 2, 60, 800), even: run(37, 10, 55, 600) },
    { stretch: "Бокситы – Покровск Уральский", odd: run(51, 5, 40, 500) },
    {
      stretch: "Воронцовка – Карпинск",
      odd: run(230, 10, 40, 500),
      even: run(226, 6, 40, 800),
      note: "differsFromZheleznyak",
    },
  ]),
  ...along("Серов – Приобье", [
    { stretch: "Серов-Сорт. – Лесоразработки", odd: run(9, 5, 50, 650), even: run(17, 10, 50, 500) },
    { stretch: "Лесоразработки – Адриановичи", odd: run(30, 1, 55, 500), even: run(27, 1, 55, 600) },
    { stretch: "Адриановичи – Марсята", odd: run(48, 4, 50, 500), even: run(48, 4, 50, 500) },
    { stretch: "Марсята – Уралзолото", even: run(62, 10, 50, 600) },
    { stretch: "Уралзолото – Сама", odd: run(66, 8, 50, 500), even: run(74, 10, 50, 500) },
    { stretch: "Сама – Лангур", odd: run(88, 10, 55, 700), even: run(99, 5, 60, 650) },
    { stretch: "Лангур – Ивдель-1", odd: run(110, 1, 60, 700), even: run(121, 6, 45, 500) },
    { stretch: "Ивдель-1 – Полуночное", odd: run(133, 6, 45, 600), even: run(153, 10, 45, 900) },
    { stretch: "Ивдель-1 – Ивдель-2", odd: run(133, 6, 45, 600) },
    { stretch: "Першино – Пыновка", odd: run(15, 9, 50, 450), even: run(11, 9, 55, 500) },
    { stretch: "Пыновка – Улым-Сос", odd: run(31, 1, 50, 400), even: run(43, 9, 50, 400) },
    { stretch: "Улым-Сос – Оус", odd: run(51, 1, 40, 650), even: run(62, 8, 40, 350) },
    { stretch: "Оус – Кершаль", odd: run(75, 6, 55, 400), even: run(70, 10, 55, 500) },
    { stretch: "Кершаль – Пелым", odd: run(83, 8, 50, 450), even: run(92, 9, 60, 600) },
    { stretch: "Пелым – Атымья", odd: run(102, 2, 50, 500), even: run(108, 8, 55, 500) },
    { stretch: "Атымья – Разъезд 135 км", odd: run(117, 9, 50, 450), even: run(126, 8, 50, 450) },
    { stretch: "Разъезд 135 км – Алябьево", odd: run(139, 10, 45, 450), even: run(145, 5, 40, 600) },
    { stretch: "Алябьево – Мансийский", odd: run(153, 1, 45, 500), even: run(156, 6, 45, 500) },
    { stretch: "Мансийский – Геологическая", odd: run(166, 6, 45, 500), even: run(174, 8, 45, 550) },
    { stretch: "Геологическая – Верхнекондинская", odd: run(184, 6, 45, 500), even: run(189, 6, 45, 500) },
    { stretch: "Верхнекондинская – Нюрих", odd: run(196, 7, 50, 700), even: run(200, 10, 50, 550) },
    { stretch: "Нюрих – Конда", odd: run(208, 3, 45, 400), even: run(218, 2, 50, 600) },
    { stretch: "Конда – Коммунистическая", odd: run(246, 1, 50, 450), even: run(249, 9, 50, 550) },
    { stretch: "Коммунистическая – Пантынг", odd: run(255, 6, 45, 500), even: run(279, 9, 50, 450) },
    { stretch: "Пантынг – Вонъеган", odd: run(285, 5, 45, 300), even: run(285, 5, 50, 450) },
    { stretch: "Вонъеган – Нягань", odd: run(309, 9, 50, 600), even: run(307, 1, 45, 450) },
    { stretch: "Нягань – Сергино", odd: run(337, 1, 50, 500), even: run(355, 7, 55, 500) },
    { stretch: "Сергино – Приобье", odd: run(374, 4, 40, 350), even: run(377, 2, 45, 400) },
  ]),
  ...along("Верхнекондинская – Агириш", [
    { stretch: "Верхнекондинская – Агириш", odd: run(7, 1, 45, 500), even: run(57, 10, 45, 550) },
  ]),
  ...along("Серов – Карпунино", [
    { stretch: "Углежжение – Филькино", even: run(4, 4, 40, 400) },
    { stretch: "Филькино – Поспелково", odd: run(23, 1, 50, 500), even: run(10, 6, 60, 550) },
    { stretch: "Поспелково – Сотрино", odd: run(42, 2, 55, 650), even: run(26, 6, 60, 650) },
    { stretch: "Сотрино – Пасынок", odd: run(52, 10, 60, 700), even: run(48, 5, 60, 800) },
    { stretch: "Пасынок – Новая Заря", odd: run(78, 2, 50, 500), even: run(69, 4, 60, 600) },
    { stretch: "Новая Заря – Сосьва Новая", odd: run(88, 5, 50, 600), even: run(86, 1, 50, 450) },
    { stretch: "Новая Заря – Сосьва", odd: run(7, 10, 40, 350), even: run(4, 2, 40, 300) },
  ]),
  ...rowsOf("steep-approach", [
    { route: "Нижнетагильский регион", odd: { station: "Мурзинка" }, even: { station: "Таватуй" } },
    { route: "Нижнетагильский регион", even: { station: "Серов-Сорт. (от ст. Источник)" } },
  ]),
];
