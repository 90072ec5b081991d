title:
  ru: "Кто устанавливает порядок отправления в исключительном случае"
  en: "Who lays down how a train departs in an exceptional case"
readings:
  - source: lecture/exceptional
    ru: "По лекции, примеру заполнения справки и занятию 5 — начальник дороги своим приказом."
    en: "In the lecture, the certificate example and class 5 it is the head of the railway, by order."
  - source: classes/3-provision
    ru: "По занятию 3 — руководитель подразделения владельца инфраструктуры."
    en: "In class 3 it is the head of a division of the infrastructure owner."
  - source: "order/app-1:6"
    ru: "На Свердловской дороге такой поезд отправляют по приказу начальника дирекции тяги."
    en: "On the Sverdlovsk Railway such a train departs by order of the head of the traction directorate."
ruling:
  ru: "Во всех вариантах решает не бригада, и машинисту выдают предупреждение. Должность уточните по документам своей дороги."
  en: "In every version the decision is not the crew’s, and the driver is issued a warning. Look up the post in your own railway’s documents."
