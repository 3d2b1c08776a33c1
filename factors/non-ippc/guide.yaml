order: 3
name: {es: Sectores no IPPC, eu: IPPCz kanpoko sektoreak}
title: Guía técnica 16, sectores no IPPC
credit:
  es: Gobierno Vasco e IHOBE, según el Real Decreto 508/2007 y el Reglamento E-PRTR. En castellano.
  eu: Eusko Jaurlaritza eta IHOBE, 508/2007 Errege Dekretuaren eta E-PRTR Erregelamenduaren arabera. Gaztelaniaz.
