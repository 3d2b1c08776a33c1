name: {es: Maquinaria móvil, eu: Makineria mugikorra}
about:
  es: Palas, dúmperes, grúas o carretillas con motor de combustión, que trabajan dentro del recinto.
  eu: Instalazioaren barruan lan egiten duten palak, dunperrak, garabiak edo orga jasotzaileak, errekuntza-motorra badute.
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
