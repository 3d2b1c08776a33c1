name: {es: Desengrase o pintura con disolventes, eu: Disolbatzaileekin koipegabetzea edo pintatzea}
about:
  es: Usa disolventes al laminar, estirar o trefilar, o al pintar moldes y machos.
  eu: Disolbatzaileak erabiltzen ditu ijeztean, luzatzean edo trefilatzean, edo moldeak eta arrak pintatzean.
page: non-ferrous/solvents.md#your-solvents
route: either
parts:
  balance:
    label: {es: Balance del disolvente, eu: Disolbatzailearen balantzea}
    calculator: solvent-plan
    stands_for: solvent-loss
    set: {approach: indirect}
    ask:
      substance:
        label: {es: "Si todo el disolvente es uno de estos, elígelo", eu: "Disolbatzaile guztia hauetako bat bada, aukeratu ezazu"}
      i1: {label: {es: Disolvente gastado en el año (I1), eu: Urtean gastatutako disolbatzailea (I1)}, kind: total}
      o6: {label: {es: El que se fue en los residuos (O6), eu: Hondakinetan joan zena (O6)}, kind: total}
      o5: {label: {es: El que destruyó o retuvo la depuración (O5), eu: Arazketak suntsitu edo atxiki zuena (O5)}, kind: total}
      o1: {label: {es: El que salió por chimenea (O1), eu: Tximiniatik irten zena (O1)}, kind: total}
      o8: {label: {es: El que se recuperó y se guardó (O8), eu: Berreskuratu eta gorde zena (O8)}, kind: total, folded: true}
      o7: {label: {es: El que se vendió (O7), eu: Saldu zena (O7)}, kind: total, folded: true}
      o2: {label: {es: El que se fue con el agua (O2), eu: Urarekin joan zena (O2)}, kind: total, folded: true}
      o3: {label: {es: El que quedó en el producto (O3), eu: Produktuan geratu zena (O3)}, kind: total, folded: true}
      o9: {label: {es: "El que se perdió por otras vías, como el suelo (O9)", eu: "Beste bide batzuetatik galdu zena, lurzorura adibidez (O9)"}, kind: total, folded: true}
example:
  balance: {substance: PER, i1: 9000, o6: 5200, o1: 0}
