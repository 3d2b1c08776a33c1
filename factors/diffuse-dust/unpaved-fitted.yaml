title: {es: Intervalos con los que se ajustó la ecuación, eu: Ekuazioa doitzeko erabili ziren tarteak}
source: {section: "7"}
heading: {es: Dato, eu: Datua}
columns:
  range: {label: {es: Intervalo, eu: Tartea}}
rows:
  - {id: silt, label: {es: Contenido de finos, eu: Finen edukia}, cells: {range: {low: 1.8, high: 25.2, unit: "%"}}}
  - {id: weight, label: {es: Peso medio, eu: Batez besteko pisua}, cells: {range: {low: 1.8, high: 260, unit: t}}}
notes:
  origin:
    es: La guía da la ecuación sin estos intervalos, que son de AP-42, apartado 13.2.2.
    eu: Gidak tarte hauek gabe ematen du ekuazioa; AP-42ko 13.2.2 atalekoak dira.
