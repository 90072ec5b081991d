title:
  ru: "Время длинного замера плотности"
  en: "The time of the longer tightness reading"
readings:
  - source: example/fields:19
    ru: "Пример заполнения справки и занятие о контрольной проверке отводят на падение в {{tightness.long-drop}} две с половиной минуты, то есть {{tightness.long-time}}."
    en: "The worked certificate and the class on the control check allow a drop of {{tightness.long-drop}} in two and a half minutes, that is {{tightness.long-time}}."
  - source: classes/6-procedure
    ru: "В занятии о сокращённом опробовании стоит {{=180 s}}, а рядом в скобках — те же две с половиной минуты."
    en: "The class on the short test says {{=180 s}}, with the same two and a half minutes in brackets beside it."
ruling:
  ru: "Курс принимает {{tightness.long-time}}: минуты во всех местах одинаковы, ошибка возникла при переводе в секунды."
  en: "The course takes {{tightness.long-time}}: the minutes are the same everywhere, and the slip is in turning them into seconds."
