name: {es: Trituración y cribado de chatarra, eu: Txatarra birrintzea eta bahetzea}
about:
  es: Tritura, muele, criba o separa la chatarra, las espumas o las cenizas antes de fundirlas.
  eu: Txatarra, aparrak edo errautsak birrintzen, ehotzen, bahetzen edo bereizten ditu, urtu aurretik.
page: non-ferrous/aluminium.md#other-stages
route: either
abated_by: abatement
asks:
  abatement:
    label: {es: "¿Cómo se depura su aire?", eu: "Nola arazten da airea?"}
    options:
      bag-filter: {es: Filtro de mangas, eu: Mahuka-iragazkia}
      precipitator: {es: Electrofiltro, eu: Elektroiragazkia}
      other: {es: Otra depuración, eu: Beste arazketa bat}
      none: {es: No se depura, eu: Ez da arazten}
parts:
  dust:
    subject: crushing
cautions:
  - text:
      es: La guía no da factor para este polvo, que puede ser mucho. Añade la medición de su chimenea.
      eu: Gidak ez du hauts horretarako faktorerik ematen, eta emisioa handia izan daiteke. Gehitu tximiniako neurketa.
example: {abatement: bag-filter}
