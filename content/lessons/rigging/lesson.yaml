title: { ru: Тормозная рычажная передача, en: Brake rigging }
summary:
  ru: Как усилие цилиндра доходит до колодок и по каким трём размерам судят о регулировке передачи.
  en: How the cylinder's force reaches the blocks, and the three measurements that show whether the rigging is adjusted.
minutes: 11
roles: [driver, inspector, conductor]
covers: [classes/1-rigging, "order/app-1:18"]
unanswerable:
  - control: "1.6"
    ru: Для чего нужен авторегулятор. Документы дают только его контрольные размеры; в уроке — общее объяснение.
    en: What the slack adjuster is for. The documents give only its check sizes; the lesson offers a general explanation.
  - control: "1.7"
    ru: Принцип работы ручного тормоза. Документы только называют его детали; в уроке — общее объяснение.
    en: How the hand brake works. The documents only name its parts; the lesson offers a general explanation.
