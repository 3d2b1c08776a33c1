name: {es: Secado con quemadores, eu: Erregailuekin lehortzea}
about:
  es: Campanas o secadores que queman gas para secar la hoja. Los cilindros de vapor van con su caldera.
  eu: Orria lehortzeko gasa erretzen duten kanpaiak edo lehorgailuak. Lurrun-zilindroak galdararekin batera kalkulatzen dira.
page: pulp-paper/combustion.md#dryer
route: ducted
parts:
  fuels:
    label: {es: Combustibles, eu: Erregaiak}
    burns: [natural-gas, lpg]
    guide: pulp-paper
    equipment: dryer
example:
  fuels: [{fuel: natural-gas, amount: 18000000, unit: kWh-gross}]
