title: { ru: Проверка тормозов в пути следования, en: Checking the brakes on the move }
summary:
  ru: Где и с какой скорости проверять тормоза на ходу, как читать таблицы приказа и что делать, если нужную скорость не набрать.
  en: Where and from what speed to check the brakes on the move, how to read the order's tables, and what to do if you cannot reach the speed.
minutes: 14
roles: [driver]
standing: local
exercises: [handling]
covers: [order/app-4, order/app-5, order/app-4-tables, order/app-5-tables, "order/app-1:10"]
