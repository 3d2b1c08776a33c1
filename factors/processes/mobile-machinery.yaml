name: {es: Maquinaria móvil, eu: Makineria mugikorra}
about:
  es: Palas, dúmperes, grúas o carretillas con motor de combustión, que trabajan dentro del recinto.
  eu: Errekuntza-motorra duten palak, dunperrak, garabiak edo orgak, esparru barruan lan egiten dutenak.
page: current-factors/machinery.md
route: diffuse
parts:
  # No guide has factors for it.
  fuels:
    label: {es: Combustibles, eu: Erregaiak}
    burns: [diesel, lpg, petrol]
    guide: reference
    equipment: machinery
example:
  fuels: [{fuel: diesel, amount: 250000, unit: l}]
