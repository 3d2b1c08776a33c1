title: {es: Actividades del sector en el anexo II del Decreto 833/1975, eu: Sektoreko jarduerak 833/1975 Dekretuaren II. eranskinean}
source: {section: {es: anexo I, eu: I. eranskina}}
heading: {es: Epígrafe, eu: Epigrafea}
columns:
  activity: {type: text, label: {es: Actividad, eu: Jarduera}}
rows:
  - group: {es: Grupo A, eu: A taldea}
  - id: "1.4.1"
    label: "1.4.1"
    cells: {activity: {es: "Producir aluminio", eu: "Aluminioa ekoiztea"}}
  - id: "1.4.5"
    label: "1.4.5"
    cells: {activity: {es: "Obtener zinc por destilación", eu: "Zinka destilazioz lortzea"}}
  - id: "1.4.6"
    label: "1.4.6"
    cells: {activity: {es: "Obtener cobre bruto o negro en hornos de cuba, de reverbero o rotativos", eu: "Kobre gordina edo beltza lortzea upel-labeetan, erreberbero-labeetan edo labe birakarietan"}}
  - id: "1.4.7"
    label: "1.4.7"
    cells: {activity: {es: "Obtener cobre en convertidor", eu: "Kobrea bihurgailuan lortzea"}}
  - id: "1.4.10"
    label: "1.4.10"
    cells: {activity: {es: "Obtener metales y aleaciones por electrólisis ígnea, con hornos de más de 25 kW", eu: "Metalak eta aleazioak elektrolisi igneoz lortzea, 25 kW-tik gorako labeekin"}}
  - group: {es: Grupo B, eu: B taldea}
  - id: "2.1.2"
    label: "2.1.2"
    cells: {activity: {es: "Generar calor, con más de 2.000 termias por hora", eu: "Beroa sortzea, orduko 2.000 termia baino gehiagorekin"}}
  - id: "2.4.2"
    label: "2.4.2"
    cells: {activity: {es: "Refundir metales no férreos", eu: "Ez-burdinazko metalak berriz urtzea"}}
  - id: "2.4.3"
    label: "2.4.3"
    cells: {activity: {es: "Fundir chatarra para recuperar metales no férreos", eu: "Txatarra urtzea, ez-burdinazko metalak berreskuratzeko"}}
  - id: "2.5.1"
    label: "2.5.1"
    cells: {activity: {es: "Esmaltar conductores de cobre", eu: "Kobrezko eroaleak esmaltatzea"}}
  - id: "2.12.1"
    label: "2.12.1"
    cells: {activity: {es: "Dar en frío pintura, tinta de imprimir o barniz no graso a cualquier soporte, y cocerlos o secarlos, con más de 1.000 litros almacenados en el taller", eu: "Edozein euskarriri pintura, inprimatzeko tinta edo berniz ez-koipetsua hotzean ematea, eta egostea edo lehortzea, lantegian 1.000 litro baino gehiago gordeta"}}
  - id: "2.12.6"
    label: "2.12.6"
    cells: {activity: {es: "Triturar chatarra", eu: "Txatarra birrintzea"}}
  - id: "2.12.7"
    label: "2.12.7"
    cells: {activity: {es: "Chorrear con arena, gravilla u otro abrasivo", eu: "Harea, legarra edo beste urratzaile bat zorrotadaz jaurtitzea"}}
  - group: {es: Grupo C, eu: C taldea}
  - id: "3.1.1"
    label: "3.1.1"
    cells: {activity: {es: "Generar calor, con 2.000 termias por hora o menos", eu: "Beroa sortzea, orduko 2.000 termia edo gutxiagorekin"}}
  - id: "3.3.1"
    label: "3.3.1"
    cells: {activity: {es: "Tratar térmicamente metales, férreos o no", eu: "Metalak termikoki tratatzea, burdinazkoak izan ala ez"}}
  - id: "3.3.2"
    label: "3.3.2"
    cells: {activity: {es: "Moldear, y tratar las arenas de fundición u otros materiales de moldeo", eu: "Moldatzea, eta galdaketa-hareak edo moldatzeko beste material batzuk tratatzea"}}
  - id: "3.3.3"
    label: "3.3.3"
    cells: {activity: {es: "Conformar planchas o perfiles en horno", eu: "Xaflak edo profilak labean konformatzea"}}
  - id: "3.4.1"
    label: "3.4.1"
    cells: {activity: {es: "Refinar en reverbero metales que no sean plomo ni cobre", eu: "Beruna eta kobrea ez diren metalak erreberbero-labean fintzea"}}
  - id: "3.12.1"
    label: "3.12.1"
    cells: {activity: {es: "Lo mismo que 2.12.1, con 1.000 litros almacenados o menos", eu: "2.12.1 epigrafeko jarduera bera, 1.000 litro edo gutxiago gordeta"}}
  - id: "3.12.4"
    label: "3.12.4"
    cells: {activity: {es: "Focos que, entre todos, emiten de forma continua 36 t al año o más de un contaminante principal: SO₂, CO, NOx, hidrocarburos, polvos o humos", eu: "Poluitzaile nagusi bat (SO₂, CO, NOx, hidrokarburoak, hautsak edo keak) etengabe isurtzen duten fokuak, guztien artean urtean 36 t edo gehiago isurtzen badituzte"}}
