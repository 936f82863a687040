# rules/planning/resting.yaml
"A setup locates on the drawing's datums, in their order":
  "Une phase se pose sur les références du dessin, dans leur ordre"
"The cuts then need no transfer. A datum that faces the tool cannot also rest on the fixture.":
  "Ses usinages ne demandent alors aucun transfert. Une référence tournée vers l'outil ne peut pas aussi reposer sur le montage."
"Failing a datum, it locates on a large face that is already cut":
  "À défaut de référence, elle se pose sur une grande face déjà usinée"
"A cut face seats better than a raw one, and its own place is known.":
  "Une face usinée porte mieux qu'une face brute, et sa position est connue."
"Failing that, it locates on what is left of the blank": "À défaut, elle se pose sur ce qui reste du brut"
"The first setup has nothing else.": "La première phase n'a rien d'autre."
"The blank is seated on the side away from the tool, unless that side is small":
  "Le brut repose sur le côté opposé à l'outil, sauf si ce côté est petit"
"The cut then presses the part onto its seat.": "L'effort de coupe plaque alors la pièce sur son appui."
"A small cut face is the last resort": "Une petite face usinée est le dernier recours"
"It makes a poor seat, but a motion left free would make a worse one.":
  "C'est un appui médiocre, mais un degré de liberté restant serait pire."
"The best locator is taken": "Le meilleur appui est retenu"
"Among equals, the largest gives the longest base.": "À égalité, le plus grand donne la plus longue base."

# rules/planning/setups.yaml
"A part that is mostly turned is cut from a bar": "Une pièce surtout tournée est prise dans une barre"
"Any other part is cut from a block": "Toute autre pièce est prise dans un bloc"
"The model does not say how the part is cast or forged, and a block always has faces to rest on.":
  "Le modèle ne dit pas comment la pièce est moulée ou forgée, et un bloc a toujours des faces d'appui."
"The plan is built on the datum system that holds the part best":
  "La gamme est bâtie sur le système de références qui tient le mieux la pièce"
"What is cut while the part rests on its own datums needs no transfer, so among equals the most used wins.":
  "Ce qu'on usine quand la pièce repose sur ses propres références ne demande aucun transfert ; à égalité, le plus utilisé l'emporte donc."
"A face is best cut from in front, and a round surface along its axis":
  "Une face s'usine au mieux de front, et une surface ronde suivant son axe"
"The end of the tool then sweeps it, or the spindle's own turning makes it.":
  "Le bout de l'outil la balaie alors, ou la rotation même de la broche l'engendre."
"A slanting hole gets a setup of its own": "Un trou incliné a sa propre phase"
"A drill or a boring bar can only enter along the axis.":
  "Un foret ou une barre d'alésage ne peut entrer que suivant l'axe."
"A wall can be cut with the side of the tool": "Un flanc peut s'usiner en roulant"
"Cutting it with the floor beside it saves turning the part.":
  "L'usiner avec le fond voisin évite de retourner la pièce."
"A slope or a blend can be cut from any side that sees it":
  "Une pente ou un raccordement peut s'usiner de tout côté d'où on les voit"
"A ball or form cutter is slower than tilting the part, but needs no further setup.":
  "Une fraise hémisphérique ou de forme est plus lente que d'incliner la pièce, mais ne demande pas d'autre phase."
"A hidden surface goes with the busiest side that could face it":
  "Une surface cachée va avec le côté le plus chargé qui pourrait lui faire face"
"A grooving or back-facing tool may still get there, and the draft must cut it somewhere.":
  "Un outil à gorge ou à lamer en tirant peut encore l'atteindre, et l'avant-projet doit l'usiner quelque part."
"Failing that, it goes with the busiest side": "À défaut, elle va avec le côté le plus chargé"
"Left out, it would count as a surface of the blank.": "Omise, elle passerait pour une surface du brut."
"Each surface is cut from its easiest side": "Chaque surface est usinée de son côté le plus facile"
"Among equals, the side that most surfaces face keeps the setups few.":
  "À égalité, le côté vers lequel sont tournées le plus de surfaces limite le nombre de phases."
"A surface that no side sees whole is pointed out": "Une surface qu'aucun côté ne voit en entier est signalée"
"Only the planner knows whether it takes a special tool, a second cut or a core.":
  "Seul le gammiste sait s'il lui faut un outil spécial, une reprise ou un noyau."
"The main datums are cut first, in their order of precedence":
  "Les références principales sont usinées d'abord, dans leur ordre de priorité"
"Every later setup can then rest on them.": "Toutes les phases suivantes peuvent alors s'y poser."
"Datums cut from two sides take two setups": "Des références usinées de deux côtés demandent deux phases"
"The part has to be turned between them.": "Il faut retourner la pièce entre les deux."
"If one setup makes all the main datums, it cuts the rest of that side too":
  "Si une phase réalise toutes les références principales, elle usine aussi le reste de ce côté"
"No fixture then comes between those surfaces and their datums.":
  "Aucune reprise ne sépare alors ces surfaces de leurs références."
"The other surfaces are cut side by side, the busiest first":
  "Les autres surfaces sont usinées côté par côté, le plus chargé d'abord"
"Surfaces cut in one setup keep the fixture's error out of their relation.":
  "Usiner des surfaces dans une même phase tient la dispersion de reprise hors de leur relation."
"What the former plan left raw stays raw, unless the drawing names it":
  "Ce que l'ancienne gamme laissait brut le reste, sauf si le dessin le nomme"
"The planner has said what the blank is.": "Le préparateur a dit ce qu'est le brut."
"A surface outside the CAD model is the blank's": "Une surface hors du modèle CAO appartient au brut"
"The model is the finished part.": "Le modèle est la pièce finie."
"An outermost surface that the drawing does not name stays raw":
  "Une surface extérieure que le dessin ne nomme pas reste brute"
"A typed project lists such a surface to hold the part by.":
  "Un projet saisi ne donne une telle surface que pour tenir la pièce."
"The first state of an outermost surface is the blank's": "Le premier état d'une surface extérieure appartient au brut"
"Nothing else stands there before the first cut.": "Rien d'autre ne s'y trouve avant la première coupe."
"A turned diameter of IT6 or finer is ground": "Un diamètre tourné en IT6 ou plus fin est rectifié"
"A lathe holds IT7 in routine work.": "Un tour tient IT7 en travail courant."
"A turned diameter or a face can be ground": "Un diamètre tourné ou une face peut être rectifié"
"A wheel reaches it.": "Une meule l'atteint."
"Grinders take faces, and diameters on the part's axis":
  "Les rectifieuses prennent les faces, et les diamètres sur l'axe de la pièce"
"Anything else needs a jig grinder.": "Le reste demande une rectifieuse par coordonnées."
"A surface with a form of 0.005 mm or less is ground":
  "Une surface dont la forme est de 0,005 mm ou moins est rectifiée"
"A cutting tool leaves about that much.": "Un outil coupant en laisse à peu près autant."
"A surface of Ra 0.4 or finer is ground": "Une surface en Ra 0,4 ou plus fine est rectifiée"
"Turning and milling seldom do better than Ra 0.8.": "Le tournage et le fraisage font rarement mieux que Ra 0,8."
"A turned surface with an earlier state is ground with the others":
  "Une surface tournée qui a un état antérieur est rectifiée avec les autres"
"The file leaves stock on it, and one clamping keeps it true to them.":
  "Le fichier y laisse une surépaisseur, et une seule prise la garde centrée sur elles."
"A bore of Ra 0.4 or finer is fine bored": "Un alésage en Ra 0,4 ou plus fin est alésé en superfinition"
"A reamer or a plain boring bar leaves about Ra 0.8.": "Un alésoir ou une barre ordinaire laisse environ Ra 0,8."
"A surface is semi-finish turned before it is ground":
  "Une surface est tournée en demi-finition avant d'être rectifiée"
"A roughing cut would leave the wheel too much to take off.": "Une ébauche laisserait trop à enlever à la meule."
"A face is semi-finish milled before it is ground": "Une face est fraisée en demi-finition avant d'être rectifiée"
"The turning is done first": "Le tournage se fait d'abord"
"The diameters then centre the part for whatever follows.":
  "Les diamètres centrent ensuite la pièce pour tout ce qui suit."
"A block is milled": "Un bloc est fraisé"
"One machine then makes its faces and its holes.": "Une même machine fait alors ses faces et ses trous."
"A turned part is milled afterwards": "Une pièce tournée est fraisée ensuite"
"A flat or a cross hole would break the turning tool's cut.":
  "Un méplat ou un trou transversal interromprait la coupe au tour."
"Turned surfaces are ground last, on a cylindrical grinder":
  "Les surfaces tournées sont rectifiées en dernier, sur une rectifieuse cylindrique"
"No later clamping can then mark them.": "Aucune prise ultérieure ne peut alors les marquer."
"Faces are ground last, on a surface grinder": "Les faces sont rectifiées en dernier, sur une rectifieuse plane"
"A groove, a slot or a stepped hole is cut in one clamping":
  "Une gorge, une rainure ou un trou étagé est usiné en une seule prise"
"One tool makes it, or several on one spot.": "Un seul outil le fait, ou plusieurs au même endroit."
"Surfaces are cut with their datums, those of the tightest tolerance first":
  "Les surfaces sont usinées avec leurs références, à commencer par la tolérance la plus serrée"
"No fixture then comes between them.": "Aucun montage ne s'interpose alors entre elles."
"A pattern is cut in one clamping": "Un motif est usiné en une seule prise"
"Its members take the same tool, and keep their spacing.":
  "Ses éléments prennent le même outil, et gardent leur espacement."
"A surface with a datum at Ⓛ is cut with its datums, or located on them":
  "Une surface dont une référence est en Ⓛ est usinée avec ses références, ou posée sur elles"
"Such a tolerance cannot be transferred.": "Une telle tolérance ne peut pas être transférée."
"A plain back end is made by parting off": "Un bout arrière simple est fait au tronçonnage"
"The bar goes through the spindle, and the parting tool saves a second chucking.":
  "La barre passe dans la broche, et l'outil à tronçonner épargne une seconde prise."
"The part is clamped as few times as the machine's axes allow":
  "La pièce est reprise aussi peu de fois que le permettent les axes de la machine"
"Each clamping costs time, and adds its error to every tolerance that spans it.":
  "Chaque prise coûte du temps, et ajoute son erreur à toute tolérance qui l'enjambe."
"A clamping that makes a datum cuts all else that it reaches":
  "Une prise qui fait une référence usine tout ce qu'elle atteint d'autre"
"The part need not come back that way up.": "La pièce n'a pas à revenir dans cette position."
"A round part is cut from a bar, even with flats, keyways or teeth":
  "Une pièce ronde est prise dans une barre, même avec des méplats, des rainures ou des dents"
"A lathe makes its outline, and leaves little to mill.": "Un tour fait son contour, et laisse peu à fraiser."
"A deep wall is cut from beside only if no side faces it":
  "Une paroi profonde n'est usinée en roulant que si aucun côté ne lui fait face"
"A long cutter bends.": "Une fraise longue fléchit."
"A groove is turned from either end": "Une gorge se tourne depuis l'un ou l'autre bout"
"A grooving tool goes in from the side.": "Un outil à gorge plonge par le côté."
"A side will do if it is no harder than a ball cutter's work, or than the easiest":
  "Un côté convient s'il n'est pas plus difficile qu'un travail à la fraise boule, ou que le plus facile"
"A slower cut costs less than another clamping.": "Une coupe plus lente coûte moins qu'une autre prise."
"A datum that is under a twentieth of the part's largest side is no seat":
  "Une référence qui fait moins du vingtième du plus grand côté de la pièce n'est pas un appui"
"The part would tip on it under the cut.": "La pièce y basculerait sous la coupe."
"A part with two centre holes is held between them": "Une pièce à deux centres est tenue entre pointes"
"Every setup then turns about the same axis.": "Chaque phase tourne alors autour du même axe."
"A turned part is gripped by a cut diameter that is at least half as long as it is wide":
  "Une pièce tournée est serrée sur un diamètre usiné long d'au moins la moitié de sa largeur"
"Such a length both centres it and keeps it square.": "Une telle longueur la centre et la garde d'équerre."
"A short diameter would let it wobble.": "Un diamètre court la laisserait voiler."
"Failing that, it is gripped by its bar, or by any diameter":
  "À défaut, elle est serrée sur sa barre, ou sur un diamètre quelconque"
"A turned part must always be centred.": "Une pièce tournée doit toujours être centrée."
"A turned part on its face is centred by a cut diameter":
  "Une pièce tournée posée sur sa face est centrée par un diamètre usiné"
"Jaws on the outside hold it best.": "Des mors à l'extérieur la tiennent le mieux."
"Failing that, it is centred by its bore, or by any diameter":
  "À défaut, elle est centrée par son alésage, ou par un diamètre quelconque"
"Centre holes take centres": "Des centres prennent des pointes"
"They repeat better than any jaws.": "Elles sont plus fidèles que tous les mors."
"A bar is held in a three-jaw chuck": "Une barre est tenue dans un mandrin trois mors"
"Hard jaws bite into a raw skin.": "Des mors durs mordent dans une peau brute."
"A cut diameter is held in soft jaws": "Un diamètre usiné est tenu dans des mors doux"
"Bored in place, they run true and do not mark it.": "Alésés en place, ils tournent rond et ne le marquent pas."
"A shaft is milled in a V-block": "Un arbre est fraisé dans un vé"
"It centres the shaft, and leaves its top free.": "Il centre l'arbre, et en laisse le dessus libre."
"A disc is milled in a chuck on the table": "Un disque est fraisé dans un mandrin posé sur la table"
"It centres the disc, and leaves its face free.": "Il centre le disque, et en laisse la face libre."
"A face and a hole take a plate with pins": "Une face et un trou prennent une plaque à centreurs"
"The part's outside is then left free.": "L'extérieur de la pièce reste alors libre."
"A raw block is held in a vice": "Un bloc brut est tenu dans un étau"
"It needs no fixture of its own.": "Il ne demande aucun montage particulier."
"Cut faces are clamped against stops": "Des faces usinées sont bridées contre des butées"
"Stops repeat better than a vice's jaw, which lifts.":
  "Des butées sont plus fidèles qu'un mors d'étau, qui se soulève."
"A setup is zeroed on a datum that it does not rest on, if a probe can reach it":
  "Une phase prend son origine sur une référence qui ne lui sert pas d'appui, si un palpeur l'atteint"
"The errors between that datum and the locators then drop out.":
  "Les erreurs entre cette référence et les appuis disparaissent alors."
"Failing that, it runs on any cut diameter, even one that is to be ground":
  "À défaut, elle tourne sur un diamètre usiné quelconque, même s'il doit être rectifié"
"A raw bar would leave the stock uneven.": "Une barre brute laisserait une surépaisseur inégale."
"A face of the blank that the setup does not cut away comes first":
  "Une face du brut que la phase n'enlève pas passe en premier"
"No cutter can pass between a face and its stop.": "Aucune fraise ne passe entre une face et sa butée."
"A part with two centre holes is faced and centred, and then turned in one setup":
  "Une pièce à deux centres est dressée et centrée, puis tournée en une seule phase"
"All its diameters then share the axis that it is ground on.":
  "Tous ses diamètres partagent alors l'axe sur lequel elle est rectifiée."
"Both ends are faced and centred in one clamping": "Les deux bouts sont dressés et centrés en une seule prise"
"The two centre holes then lie on one line.": "Les deux centres sont alors alignés."
"Of those, the faces that the file lists come first": "Parmi elles, les faces que donne le fichier passent en premier"
"The planner has put them there to hold the part by.": "Le préparateur les a mises là pour tenir la pièce."
"Failing that, a short part is seated on a cut face, and centred":
  "À défaut, une pièce courte est posée sur une face usinée, et centrée"
