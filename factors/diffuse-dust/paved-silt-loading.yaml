title: {es: Carga de finos habitual en viales pavimentados, eu: Finen ohiko karga errepide zolatuetan}
source: {section: "7", table: "19"}
heading: {es: Industria, eu: Industria}
unit: g/m2
columns:
  range: {label: {es: Intervalo, eu: Tartea}}
  mean: {label: {es: Media, eu: Batez bestekoa}}
rows:
  - {id: copper-smelting, label: {es: Fundición de cobre, eu: Kobre-galdaketa}, cells: {range: {low: 188, high: 400}, mean: 292}}
  - {id: iron-steel, label: {es: Hierro y acero, eu: Burdina eta altzairua}, cells: {range: {low: 0.09, high: 79}, mean: 9.7}}
  - {id: concrete, label: {es: Plantas de hormigón, eu: Hormigoi-plantak}, cells: {range: {low: 11, high: 12}, mean: 12}}
  - {id: sand-gravel, label: {es: Tratamiento de grava y arena, eu: Legarra eta harea tratatzea}, cells: {range: {low: 53, high: 95}, mean: 70}}
  - {id: quarry, label: {es: Canteras, eu: Harrobiak}, cells: {range: {low: 2.4, high: 14}, mean: 8.2}}
