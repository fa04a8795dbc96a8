// Generated from c/ by `make`. Do not edit.
// @ts-nocheck
export const simdLetters = 'eekflhkrefeeeeeeefhrenkeehltltlteekeehltltltefltkeeiltltltltefltkeegltlteekeejltltltltltefltkeeflteekeekltltltltltltefltkeejltltltltlteekeeeeeeheqepeeegeheiejeeefekefelemejekefefjimemeegekemefltefifnemmehepeliqejekkrkjkrktlglnegeeflkhktljksliiiknlhliknkskhlijhljkglhlilgknkskllheeemeqkhkfkqkhljkqkflikjiqjejheeeeenkpkrlejhkjkflgkhkmeeeleokpkrleihktkrleknkqkjeeeneomhifepmiefefehltehieegiegeefgeeiileiiegeeegeeiifeflikogfejehiegeehijeiieifeegfeheqehepgeejgtefeegeeegeehifeflikogtefeeikereggeehifegligeegkoifeikpgmegeegfeheqeeepeeepetepgeeieiiegeehgeejgtefeegeeegeehifeflikogtefeeikkogfehepgeeggeeiifeglikogeehhkegeegeeiifefkogfeieqeeepeeepopefefehltgeehifefilgfekehiegeeggeejggeiifemkoggejiteiiegeeegeeiifeflikotreeeeeeeglpgeekijeiiegeefgeeikotregeeeeeqefepgeefgeeiifeflikotreeeeeeeptrjftrjhijerefepepgeeigeeggeeggeeiinfpgfejehieegiegeeigeejileiltgeeegeeiifefliggegkogtefeegfekegltgeehifefikeiiegeefgeeikogreeeeeqefepgeefgeegkogtefeeepgeekikerefgeeiejgeejepetepgeeiifefkogfeieqeeepeeeptnglehfmlteilsemlpgheeiffekpggetgieegeeegmegeeggfigreefigffhgeetgeefgeeegmegeqggfggeefgefgipfpggfehkegeqgeeeifnmmeefkogfffgefiifrmeekogfemgefiiffikogfengefhifefkpgfflgeeeiffekoggfggfefehieegiegeefgefgikeiiegefegeeegmegemggelinerefgefggfefepgeeegefehkegeqgeefifttttttttelhkegeegeetiffekogieeetepgeetgefigmegkiifmeeikoggefifmegegeefifmegeinfpgefllkgefekoggefgeelgeefgeelinfphkegemgeeegmegeegfefgeeegmegeigfejegiegefigreejmifeiinereegeefgmegeiiffeingefhifefiplgereegeefgmegfeereegeffgmegeeggeiijeiieifeegfehgheeifneefkpggeigieegeefgmegeigfeggeeiifeeifmmeftqepeegeegifmeefgeegifmeefinfpgfegehiegeeggeehikeiieegiegeffgeegifekifemgeegifgeinfpggefkpifefkoggeghkegeegeffignjtmontonlplrsnpnsltifqeeegeefifemgeefifeminfpifehlikpormkggfohlehemifeegfehgeffiffekoifeeifmemeeftqepeeehiegeeggeehikerefgeffgeehgeeikogneeeegefolsighgmmolkoifefhoeefegeehifefkogfeheqeeepeeepejgeehgeeikogeefgmegemgeehifeflikogreeeehoeeeegeehifefkogfeheqefepepgeeiifneefkogieegeffgmegeegfeiepgeeiifehkqgfepgeeiifefligffegeejifefkpgfeogeeiifegligfekgeffgnehemgffogeffiffekogfeggeetgmegeqggeqgfefehiegeelgeefggehgeekkoggefipeiiegeeggeehgeeokoggejgeeikogneeeegefolsighgmmolkogreeeegeeggeejgefekogneeeegefolsighgmmolkogreeeelggeeggeejgeepkogneeeegefolsighgmmolkogreeeelggeeggeejgeekkogneeeegefolsighgmmolkogreeeelgijerefepepgeehgeeqirereegeetgeehhkegeqgeetgeefgeelgeefgeelinfphkegemepgeeegmegeigfelgeetgmegeqggfmgefhkqgfepgeetgmegemggfegefhkqgfefgefggfehigeegffogeemgreeeegfeqegieegiegeengreeegeiiegeelgeepkoggejgeemgreeegggegkogfeigeenifeikoggekgeegkotreleeeegffsgeejgeemgreeefggeokogfelgeekgeeokotreleeeegfftgeeqifegiperefgeelgeefgeepkpifhtkoggejifielfkogfekgeenifgikoggefgeeokotreleeeegfgegeefgeegkotreleeeegfgfgeengreeeegfeogeeigfeggeelgfefehiegeefgeekileiiegefsgeegtreeeefegegftristrghgeftgeeftreeeefegegetristrghtrisgefsgeegtreeeeeegegftristrghgeftgeeftreeeeeegegetristrghtristrjegefsgeegtreeeegegegftristrghgeftgeeftreeeegegegetristrghtristrjegefsgeegtreeeehegegftristrghgeftgeeftreeeehegegetristrghtristrjetrjhorgefoigefmkmigffogeegifiekpgfeggeefifiekpgfefeqefepepigrjoorjoorjoorjoorjeeigltgeeoifefkpggekfpgffqgefoifqeeegeejifeklkkpormkgffpehiegefpjeerehgefsgeeigefplnggfrolifekliggejkoggeftreeeefegegftristrghgeftgeejgeelkoggegtreeeefegegetristrghtristrkiorigfemkgefsgeeftreeeeeegegftristrghgeftgeegtreeeeeegegetristrghtristrkiormigefsgeeftreeeegegegftristrghgeftgeegtreeeegegegetristrghtristrkioriggemkmigefsgeeftreeeehegegftristrghgeftgeegtreeeehegegetristrghtristrkiorighemkmigefqmhgffogeejgeepkogfefehiegefojeijeiiegeehgeefgefoloolkogeeklkhkegeegeehifeikogfehgefoigeflrgefomhgffoeqefepepigmememememememememeltgefrmmgefpmjgffpeqeeepeeepegieegieegieegiegeeqifefkpeseheeehegefepgeemgreeefggeigeelgeepkokoggelgeefgeepkpifhtkoggegifielfkogfejgeeigeenkoifeikotreleeeegffsgeengreeeegfeigeelgfefehiegeefgeejileiiegefsgeeftreeeefetrghgefsgeeftreeeeeetrghtrjegefsgeeftreeeegetrghtrjegefsgeeftreeeehetrghtrjetrjhorgefoigefmkmigffogeefifiekpgfefeqefepepigrjoorjoorjoorjoorjeeigltgeeiifefkpggeifpgffqgefoifqeeegeegifeklkkpormkgffpehiegefpjeerejgefsgeelgefplnggfrolifekliggegkoggeftreeeefetrghtrkiorigfemkgefsgeeftreeeeeetrghtrkiormigefsgeeftreeeegetrghtrkioriggemkmigefsgeeftreeeehetrghtrkiorighemkmigefqmhgffogeeggeepkogfefehiegefojeijeiiegeehgeefgefoloolkogeeilkhkegeegeehifeikogfehgefoigeflrgefomhgffoeqefepepigmememememememememeltgefrmmgefpmjgffpeqeeepeeepgeelgeepkoggeigeemgreeefggegkoggelgeefgeepkpifhtkoggeoifielfkogfeqgeenifeikoggefgeemgreeejggejkotreleeeegffsgeefgeemgreeeiggekkotreleeeegfftgeefgeemgreeehggerkotreleeeegfgegeefgeemgreeegggeskotreleeeegfgfgeefgeegkotreleeeegfgggeengreeeegffjgeeigeejkoggfkgfeggeeigeekkoggfngfekgeeigeerkoggergfejgeeigeeskoggesgfeigeelgfefehiegeefgeeqileiiegegfgeeitreeeefetrghgegggeeftreeeefetrghtrisgegegeejtreeeefetrghtrisgeftgeektreeeefetrghtrisgefsgeegtreeeefetrghtrisgegfgeeitreeeeeetrghgegggeeftreeeeeetrghtrisgegegeejtreeeeeetrghtrisgeftgeektreeeeeetrghtrisgefsgeegtreeeeeetrghtristrjegegfgeeitreeeegetrghgegggeeftreeeegetrghtrisgegegeejtreeeegetrghtrisgeftgeektreeeegetrghtrisgefsgeegtreeeegetrghtristrjegegfgeeitreeeehetrghgegggeeftreeeehetrghtrisgegegeejtreeeehetrghtrisgeftgeektreeeehetrghtrisgefsgeegtreeeehetrghtristrjeifeltrkpifeltrkqtrjhorgefoigefmkmigffogeegifiekpgfeggeekifiekpgfekgeejifiekpgfejgeeiifiekpgfeigeefifiekpgfefeqefepepigrjoorjoorjoorjoorjeeigltgefjifefkpggeqfpgffqgefoifqeeegeeoifeklkkpormkgffpehiegefpjeereigegfgeesgefplnggfrolifekliggefkoggeitreeeefetrghgegggeefgeelkoggegtreeeefetrghtrisgegegeefgeerkoggejtreeeefetrghtrisgeftgeefgefnkoggektreeeefetrghtrisgefsgeefgefkkoggeotreeeefetrghtristrkiorigfemkgegfgeeitreeeeeetrghgegggeegtreeeeeetrghtrisgegegeejtreeeeeetrghtrisgeftgeektreeeeeetrghtrisgefsgeeotreeeeeetrghtristrkiormigegfgeeitreeeegetrghgegggeegtreeeegetrghtrisgegegeejtreeeegetrghtrisgeftgeektreeeegetrghtrisgefsgeeotreeeegetrghtristrkioriggemkmigegfgeeitreeeehetrghgegggeegtreeeehetrghtrisgegegeejtreeeehetrghtrisgeftgeektreeeehetrghtrisgefsgeeotreeeehetrghtristrkiorighemkmigefqmhgffogeefgeepkogfefehiegefojeijeiiegeehgeefgefoloolkogeeqlkhkegeegeehifeikogfehgefoigeflrgefomhgffoeqefepepigmememememememememeltgefrmmgefpmjgffpeqeeepeeepgeelgeepkoggeigeemgreeefggegkoggelgeefgeepkpifhtkoggejifielfkogfeogeenifeikoggefgeemgreeehggekkotreleeeegffsgeefgeemgreeegggeqkotreleeeegfftgeefgeegkotreleeeegfgegeengreeeegfergeeigeekkoggesgfeggeeigeeqkoggeqgfekgeelgfefehiegeefgeeoileiiegeftgeektreeeefetrghgegegeeftreeeefetrghtrisgefsgeegtreeeefetrghtrisgeftgeektreeeeeetrghgegegeeftreeeeeetrghtrisgefsgeegtreeeeeetrghtristrjegeftgeektreeeegetrghgegegeeftreeeegetrghtrisgefsgeegtreeeegetrghtristrjegeftgeektreeeehetrghgegegeeftreeeehetrghtrisgefsgeegtreeeehetrghtristrjetrjhorgefoigefmkmigffogeegifiekpgfeggeekifiekpgfekgeefifiekpgfefeqefepepigrjoorjoorjoorjoorjeeigltgeerifefkpggekfpgffqgefoifqeeegeejifeklkkpormkgffpehiegefpjeerehgeftgeeqgefplnggfrolifekliggefkoggeitreeeefetrghgegegeefgeelkoggegtreeeefetrghtrisgefsgeefgeeskoggejtreeeefetrghtristrkiorigfemkgeftgeeitreeeeeetrghgegegeegtreeeeeetrghtrisgefsgeejtreeeeeetrghtristrkiormigeftgeeitreeeegetrghgegegeegtreeeegetrghtrisgefsgeejtreeeegetrghtristrkioriggemkmigeftgeeitreeeehetrghgegegeegtreeeehetrghtrisgefsgeejtreeeehetrghtristrkiorighemkmigefqmhgffogeefgeepkogfefehiegefojeijeiiegeehgeefgefoloolkogeeklkhkegeegeehifeikogfehgefoigeflrgefomhgffoeqefepepigmememememememememeltgefrmmgefpmjgffpeqeeepeeepgeelgeepkoggeigeemgreeefggegkoggelgeefgeepkpifhtkoggejifielfkogfekgeenifeikoggefgeemgreeegggeokotreleeeegffsgeefgeegkotreleeeegfftgeengreeeegfeqgeeigeeokoggeogfeggeelgfefehiegeefgeekileiiegefsgeegtreeeefetrghgeftgeeftreeeefetrghtrisgefsgeegtreeeeeetrghgeftgeeftreeeeeetrghtristrjegefsgeegtreeeegetrghgeftgeeftreeeegetrghtristrjegefsgeegtreeeehetrghgeftgeeftreeeehetrghtristrjetrjhorgefoigefmkmigffogeegifiekpgfeggeefifiekpgfefeqefepepigrjoorjoorjoorjoorjeeigltgeeqifefkpggekfpgffqgefoifqeeegeejifeklkkpormkgffpehiegefpjeereggefsgeeogefplnggfrolifekliggegkoggeftreeeefetrghgeftgeeggeelkoggeitreeeefetrghtristrkiorigfemkgefsgeeftreeeeeetrghgeftgeeitreeeeeetrghtristrkiormigefsgeeftreeeegetrghgeftgeeitreeeegetrghtristrkioriggemkmigefsgeeftreeeehetrghgeftgeeitreeeehetrghtristrkiorighemkmigefqmhgffogeeggeepkogfefehiegefojeijeiiegeehgeefgefoloolkogeeklkhkegeegeehifeikogfehgefoigeflrgefomhgffoeqefepepigmememememememememeltgefrmmgefpmjgffpeqeeepeeepgeenifgikoggeqgeemgreeehggerkotreleeeegfgegeeqgeemgreeeiggeskotreleeeegfgfgeekgeeskotreleeeegfgggeekgeerkotreleeeegfgjgeelgeefgeepkpifhtkoggfjifielfkogffkgeeogeeqkotreleeeegfghgeeggeeqkotreleeeegfgigeengreeeegfeogeejgeeskoggeqgfeggeejgeerkoggergfekgeeigfejgeelgfefehiegeefgefkileiiegefsgeejtreeeefegegitristrghgeftgeeftreeeefegeghtristrghtrisgegjgeektreeeefegegetristrghtrisgegggeegtreeeefegegftristrghtrisgefsgeejtreeeeeegegitristrghgeftgeeftreeeeeegeghtristrghtrisgegjgeektreeeeeegegetristrghtrisgegggeegtreeeeeegegftristrghtristrjegefsgeejtreeeegegegitristrghgeftgeeftreeeegegeghtristrghtrisgegjgeektreeeegegegetristrghtrisgegggeegtreeeegegegftristrghtristrjegefsgeejtreeeehegegitristrghgeftgeeftreeeehegeghtristrghtrisgegjgeektreeeehegegetristrghtrisgegggeegtreeeehegegftristrghtristrjeifeltrkpifeltrkqtrjhorgefoigefmkmigffogeegifiekpgfeggeekifiekpgfekgeejifiekpgfejgeefifiekpgfefeqefepepigrjoorjoorjoorjoorjeeigltgeeoifefkpggesfpgffqgefoifqeeegefjifeklkkpormkgffpehiegefpjeerefgefsgeeigefplnggfrolifekliggefkoggegtreeeefegegitristrghgeftgeefgeelkoggejtreeeefegeghtristrghtrisgegjgeefgeerkoggektreeeefegegetristrghtrisgegggeefgeeqkoggeotreeeefegegftristrghtristrkiorigfemkgefsgeegtreeeeeegegitristrghgeftgeejtreeeeeegeghtristrghtrisgegjgeektreeeeeegegetristrghtrisgegggeeotreeeeeegegftristrghtristrkiormigefsgeegtreeeegegegitristrghgeftgeejtreeeegegeghtristrghtrisgegjgeektreeeegegegetristrghtrisgegggeeotreeeegegegftristrghtristrkioriggemkmigefsgeegtreeeehegegitristrghgeftgeejtreeeehegeghtristrghtrisgegjgeektreeeehegegetristrghtrisgegggeeotreeeehegegftristrghtristrkiorighemkmigefqmhgffogeefgeepkogfefehiegefojeijeiiegeehgeefgefoloolkogeeslkhkegeegeehifeikogfehgefoigeflrgefomhgffoeqefepepigmememememememememeltgefrmmgefpmjgffpeqeeepeeepgeehgfefehiegefggeefggehineiiegeehifeikpggefgmegeegefeiterefepepgefegefmkpgefhkqgfeigeehggefegltgeemgreeeegeengreeefineiiegeeegmegeigfeggeentreeeejqgffsgeentreeeekqgfftgeentreeeehigfgegeentreeeefigfgfgeengreeeegfejgeentreeeegigfgggeentreeeeeigfgjgefgggehgfelehiegeefgeelipeiiegeeggeelgmegeeggekgeejkqkoggeptreeeefegfghgeeptreeeeeegfgigeehgeekhkegeegeehgegegegfgeghtrjftrisggghgegggegjgegitrjftrisgggitrjetrjhijifeglikogfehgeelifeikogfelgefsgegitreqeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeetrgitreqefefefefefefefefefefefefefefefeftristrlegffsgeftgeghtreqeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeetrgitreqefefefefefefefefefefefefefefefeftristrlegffteqefepepgeengefttrepeekqgeengefstrepeejqgeehgfefepgeefepkpifegljgfehgeemgeemgmegfegeeikoggelhkegfegeemgeemgmegfigeehkoggehhkegfigeehifgeiteiiegeelgeehifemliineiieifeegfelgeengreeefggehifefgeehifefipfpgfejgeemiffmkogfegifefgfehehiegeehgeejikeiieifeigfehgeemifefkogfegehiegeeheiiegeeggeehkogeeggeehifefkpggehkogreeeehoeeeeeqefejgeemgeelhoeeefgeemgeemgmegemifefkoggehhkegemegiegeehifeflfereegeemgreeeeggehifeiipereegeemgeehifefkohoeeeeepepepejgeelgeehgeeggeehkogreeeegeeggeelkogreeeeinfpgfelgeehifefkogfeheqefepepepgeemfeeiepgeemgeemgmegeqgeeikoggehhkegeqgeehifmfmeqeeeiteiiegeemgeenifmemeqeeefeejepgeetgefehkegeqeqeeepeeepmfehefeoltgeeigeefgreefiileiiegeefgmegeigfejgeefiffikoggektreqeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeetrepeehigeektreqeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeetrepeegigeejifgegeeiifefkplkggengeejgeeninfpgfeqifeegfejgeekifgikogfergeekifeikogfesehiegeejgeeqileiiegeefgmegemgeejifeflikogtefeegfeogeergeejifefkoggengeeikqifefkpggepkogeefgmegfeggeleiltgeelgeeoifeglikogtefegifltlhejifltepggelifemlkhoeeeegeepgeeskogeelgeeolfggepifemlkhoeeeegeergeeigeejkqggejkogeelhoeeeegeejgeeskogeephoeeeegeemgeeolggfemgeengfejeqefepepgeekgeeihoeeeegeekgeeigeeqkqhoeeefgeekgeefgmegfeggejifeeilhoeeeggeekgeejgeemgeeiifehlilklgijhoeeehgeefifrmeekogeekgeehgeeikqfeejepgeefgreefjgfejgeeeifeehkegnmmeefgeeegeefhkegeegeeeigmemememetetttttttteehlegeqgeeegeehhkegemgeeegeeghkegeigeejgeeiifefkplkifefkpifeegeefgreeflfpephneegeeetreqeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeetrepeefmgeeeigeehlegfegeeetreqeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeetrepeegmeplkefegltehiegeehifejikeiieifefgfehgeeegeefgreeefggeiifegileiltgeeigeefgreeeekpejifefephoeeeggeefgreeefgfefgeeeigeehlegemgeeeifegifegifefgeefifegipfpifefgeegifmegeinfpgeefifegikfphoeeeegeeefeeiejgeeegeehkoifeehoeeefgeehifefkogfeheqefepepepkqefegltehiegeeggeeiggehiffekoggeiiteiiegeefgeehkotreeeeeegeeegeehkotreeeeeetrjftrjhijerefepepgeehgeeggeeggeehinfpgfeiehieegiegeehgeeiileiltgeeegeehkogreeeegeefgeehkogreeeeikerefgeehejgeeiepetepgeehifefkogfeheqeeepeeepqfetegfelteilpgheeifpemeegkpggeqgieegeeegmegeigfepgeeegmegfegffggeeegmegeqgffjgeeegmegemgffhegiegeehifefikeiiegeeieiiegeepifegligefjkoifeikpgmegeegfffepifeegeeggeepifgegeepifgeinfpifmeefgefgfpggenkpggehgeeggeehinfpgfelgeeegmegeegfeigeeggeenipeiiegeeqifemkogeeegeefgeelifeffeehgferepgeegifefkpgfetgeeqiffqkogffigeeqiffmkogfesgeejgffeehieegieegiegeeggeekipeiiegeeigeeripeiiegeelgfeneqehepegieegltgeelgeelgeekgeeikpggenirereefoehiegeesgmegeegfehgeesifeikoggemgfesgeehgeeninereeepegiegeehifttttttttelilereegeeqifemkogeenfeeggefigfemgeeqgmegfmggehifttttttttelilereegefigfesifeeggengeekgeelipereffoeqegepgeehgeerkogfekgeemgfesgeergfeigeelepgfengeekgfelgeeierehepifeegfeigeeegmegfeerefgeeggeelkpggehifmeefiperefgeehgeeegmegeiggehifgegeehifgeinfpggehkpifefkotrfetreqtttttstttrtttqtttptttotttntttmtttrmsefifehtrmqefgffkgeeegmegemggemgeehifefkpggeoifeflikotremeeeegfflgeemgeeoifeeilggekifeflikotremeeeegffmgeemtremeeeegffnehiegeeggeelireiiegeetgfekeqeieptreqttttttttttttttttttttttttttttttttgefkgeflgeefgeelgeeokokotregeeeetrgrtrjgtreqeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeegefmgeefgeekgeelkokotregeeeetrgrgefngeefgeelkotregeeeetrgrtristrjgtrmiefggeheiiegeemtreeeeeegeefgeehkmgeelkoggehgeetgeehgeetinfpggelkotregeeeetrgrtrmiefifltlhkmggeigeeogeetgeelkpggehgeehgeeoipfpggehgeehgeeiipfpggeigeelkogfekeqeiejgeelifemkogfelgefktreqtttttttttttttttttttttttttttttttttrmsefgffkeqefepeeepeeepeqeiepgeelgfekepgeeiifgeingeeiifemkogeepitlgijeiiegeeigefhgeeiifeflikogeefgeekkogeepgeeikpggeigeeggeekkpggehgeehgeeiipfpifefkpifeffeefggehkogfeigeehgeekkogfekepgeefgeekkogreeeegfemgefgeiiegefggeemifeglikogtefeegeemlhgfemepehiegeefgeekkogfelegieehiegeeiijeiiegefhgtefeegfehifeegfeieqegepgeemgefhgeeiifeflikogtefeeggehikerefgeeigeeiifegligefjkoifeikpgmegeeggeikpggeogeekipereegeelgreeeegeefgeekgeeokpkogreeeeilereeepgeelifefkoggehgeehgeeokpgeekifltlhgeegkofeekggehgeekkogeehgeeolekpgfekeqefepepegiegeehgeemilereegeeiifefkoggeigeepilereegefegeekgeepkpifefkohkegeegefeifeikogffegeffgfeiepgeekifefkogfekgeengfeleqeeepeeepgeeieiiegeepifegligefjkoifeikpgmegeegfffepifeegeeggeepifgegeepifgeinfpifmeefgefgfpggenkpggehgeeggeehinfpgfelgeeegmegeegfeigeeggeenipeiiegeeqifemkogeeegeefgeelifegfeehgferepgeegifefkpgfetgeeqiffqkogffigeeqiffmkogfesgeejgffeehieegieegiegeeggeekipeiiegeeigeeripeiiegeelgfeneqehepegieegltgeelgeelgeekgeeikpggenirereefoehiegeesgmegeegfehgeesifeikoggemgfesgeehgeeninereeepegiegeehifttttttttelilereegeeqifemkogeenfeeggefigfemgeeqgmegfmggehifttttttttelilereegefigfesifeeggengeekgeelipereffoeqegepgeehgeerkogfekgeemgfesgeergfeigeelepgfengeekgfelgeeierehepifeegfeigeeegmegfeerefgeeggeelkpggehifmeefiperefgeehgeeegmegeiggehifgegeehifgeinfpggehkpifefkotrfetreqtttttstttrtttqtttptttotttntttmtttrmsefifehtrmqefgffkgeeegmegemggemgeehifefkpggeoifeflikotremeeeegfflgeemgeeoifeeilggekifeflikotremeeeegffmgeemtremeeeegffnehiegeeggeelireiiegeetgfekeqeieptreqttttttttttttttttttttttttttttttttgefkgeefgeelgeeokoifeflikotreeeeeegefltrgrtrjgtreqeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeegeefgeekgeelkoifeflikotreeeeeegefmtrgrgeefgeelifeflikotreeeeeegefntrgrtristrjgtrmiefggeheiiegeefgeehkmgeelkoggehgeetgeehgeetinfpggelifeflikotreeeeeegeemtreeeeeetrgrtrmiefifltlhkmggeigeeogeetgeelkpggehgeehgeeoipfpggehgeehgeeiipfpggeigeelkogfekeqeiejgeelifemkogfelgefktreqtttttttttttttttttttttttttttttttttrmsefgffkeqefepeeepeeepeqehepgeelgfekepgeeiifgeingeeiifemkogeepitlgijeiiegeeigefhgeeiifeflikogeefgeekifeflikogeepgeeikpggeigeeggeekkpggehgeehgeeiipfpifefkpifegfeefggehkogfeigeehgeekkogfekepgeefgeekifeflikogtefeegfemgefgeiiegefggeemifeglikogtefeegeemlhgfemepehiegeefgeekifeflikogfelegieehiegeeiijeiiegefhgtefeegfehifeegfeieqegepgeemgefhgeeiifeflikogtefeeggehikerefgeeigeeiifegligefjkoifeikpgmegeeggeikpggeogeekipereegeelgtefeegeefgeekgeeokpifeflikogtefeeilereeepgeelifegkoggehgeehgeeoifeflikpgeekifltlhgeegkoifeflifeekifeflkggehgeekkogeehgeeolekpgfekeqefepepegiegeehgeemilereegeeiifefkoggeigeepilereegefegeekgeepkpifefkohkegeegefeifeikogffegeffgfeiepgeekifefkogfekgeengfeleqeeepeeepgeeegeeihkegeegefegeejkpgfeigeeqifpemeegkogieegeeiifegljeplmefelltgeefgfekehiegeefgeehileiiegeeegeehifeflikogeefgeehkpggemgeegfeeeifeegfeiifeegfejehiegeejgeekikeiiegeekifefkpgfekgeehifefkogfehgeelgeemkogeeikpgfeleqehejgeeggeejifeglikogmegeeggengeeigeeigeeninfpgfeigeejifefkogfejeqefepeeepeeepepgeeleplgefegltegiegeeiijereeehiegeeggeejikerefgeefgeejifeflikoggekgeeigeekgtefeeggekifeglikogtefeegeeklhhpefeegeejifefkogfejeqeeepeeepgeefgeeggeehfeeegeeeifeehkegfigeeegeeihkegfegeeegeehhkegeqgeeegeefhkegemgeeegeeghkegeigeeeifeehkegeeepeheeefep';
export function instantiateJs(memoryBytes) {
function instantiate(asmLibraryArg) {
function asmFunc(env) {
 var buffer = new ArrayBuffer(memoryBytes);
 var HEAP8 = new Int8Array(buffer);
 var HEAP16 = new Int16Array(buffer);
 var HEAP32 = new Int32Array(buffer);
 var HEAPU8 = new Uint8Array(buffer);
 var HEAPU16 = new Uint16Array(buffer);
 var abort = env.abort;
 var global$0 = 50192;
 // EMSCRIPTEN_START_FUNCS
;
 function $0($0_1, $1_1, $2_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  var $3_1 = 0, $4_1 = 0, $5_1 = 0;
  while (1) {
   label$2 : {
    if (($1_1 | 0) != ($4_1 | 0)) {
     $5_1 = ($4_1 << 1) + $0_1 | 0;
     while (1) {
      if (!$3_1) {
       $3_1 = 0;
       break label$2;
      }
      if (HEAPU16[$5_1 >> 1] == HEAPU16[($3_1 << 1) + $0_1 >> 1]) {
       break label$2
      }
      $3_1 = HEAP32[(($3_1 << 2) + $2_1 | 0) - 4 >> 2];
      continue;
     };
    }
    return;
   }
   $3_1 = $4_1 ? (HEAPU16[$5_1 >> 1] == HEAPU16[($3_1 << 1) + $0_1 >> 1]) + $3_1 | 0 : $3_1;
   HEAP32[($4_1 << 2) + $2_1 >> 2] = $3_1;
   $4_1 = $4_1 + 1 | 0;
   continue;
  };
 }
 
 function $1($0_1, $1_1, $2_1) {
  var $3_1 = 0;
  while (1) {
   label$2 : {
    if (($2_1 | 0) != ($3_1 | 0)) {
     if (HEAPU8[$0_1 + $3_1 | 0] == HEAPU8[$1_1 + $3_1 | 0]) {
      break label$2
     }
     $2_1 = $3_1;
    }
    return $2_1;
   }
   $3_1 = $3_1 + 1 | 0;
   continue;
  };
 }
 
 function $2($0_1, $1_1, $2_1, $3_1) {
  var $4_1 = 0, $5_1 = 0, $6 = 0;
  $5_1 = ($3_1 | 0) != 1;
  while (1) {
   label$2 : {
    if (($2_1 | 0) != ($4_1 | 0)) {
     $3_1 = $4_1 << 1;
     $6 = HEAPU16[$3_1 + $0_1 >> 1];
     if ($5_1) {
      $3_1 = HEAPU16[$1_1 + $3_1 >> 1]
     } else {
      $3_1 = HEAPU8[$1_1 + $4_1 | 0]
     }
     if (($6 | 0) == ($3_1 | 0)) {
      break label$2
     }
     $2_1 = $4_1;
    }
    return $2_1;
   }
   $4_1 = $4_1 + 1 | 0;
   continue;
  };
 }
 
 function $3($0_1, $1_1, $2_1, $3_1, $4_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  var $5_1 = 0, $6 = 0, $7 = 0;
  label$1 : {
   if (!$4_1) {
    break label$1
   }
   while (1) {
    if (($2_1 | 0) == ($5_1 | 0)) {
     break label$1
    }
    $6 = ($5_1 << 1) + $1_1 | 0;
    $7 = HEAPU16[$6 >> 1];
    HEAP16[$6 >> 1] = $7 ^ HEAPU16[($7 << 2) + $4_1 >> 1];
    $5_1 = $5_1 + 1 | 0;
    continue;
   };
  }
  $0($1_1, $2_1, $3_1);
  HEAP32[$0_1 + 20 >> 2] = 0;
  HEAP32[$0_1 + 16 >> 2] = $4_1;
  HEAP32[$0_1 + 12 >> 2] = $3_1;
  HEAP32[$0_1 + 8 >> 2] = $1_1;
  HEAP32[$0_1 + 4 >> 2] = $2_1;
  HEAP32[$0_1 >> 2] = 0;
 }
 
 function $4($0_1, $1_1, $2_1, $3_1, $4_1, $5_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  $5_1 = $5_1 | 0;
  var $6 = 0, $7 = 0, $8 = 0, $9 = 0, $10 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0, $15 = 0, $16 = 0, $17 = 0, $18 = 0, $19 = 0;
  $14 = global$0 - 256 | 0;
  global$0 = $14;
  $10 = HEAP32[$0_1 + 4 >> 2];
  $13 = HEAP32[$0_1 + 16 >> 2];
  $17 = HEAP32[$0_1 + 12 >> 2];
  $11 = HEAP32[$0_1 + 8 >> 2];
  label$1 : {
   label$2 : {
    if (($3_1 | 0) == 1) {
     $3_1 = 0;
     $18 = $4_1 ? HEAP32[(($10 << 2) + $17 | 0) - 4 >> 2] : 0;
     $4_1 = $10 >>> 0 < 255 ? $10 : 255;
     $15 = $2_1 >>> 0 > 256 ? $2_1 - $4_1 | 0 : 0;
     if (!$15) {
      break label$2
     }
     while (1) if (($3_1 | 0) == 256) {
      $12 = ($4_1 >>> 0 > 1 ? $4_1 : 1) - 1 | 0;
      $3_1 = 0;
      while (1) {
       if (($3_1 | 0) == ($12 | 0)) {
        break label$2
       }
       HEAP8[HEAPU8[($3_1 << 1) + $11 | 0] + $14 | 0] = $4_1 + ($3_1 ^ -1);
       $3_1 = $3_1 + 1 | 0;
       continue;
      };
     } else {
      HEAP8[$3_1 + $14 | 0] = $4_1;
      $3_1 = $3_1 + 1 | 0;
      continue;
     };
    }
    $3_1 = 0;
    $18 = $4_1 ? HEAP32[(($10 << 2) + $17 | 0) - 4 >> 2] : 0;
    label$10 : {
     $4_1 = $10 >>> 0 < 255 ? $10 : 255;
     $15 = $2_1 >>> 0 > 256 ? $2_1 - $4_1 | 0 : 0;
     if (!$15) {
      break label$10
     }
     while (1) if (($3_1 | 0) == 256) {
      $12 = ($4_1 >>> 0 > 1 ? $4_1 : 1) - 1 | 0;
      $3_1 = 0;
      while (1) {
       if (($3_1 | 0) == ($12 | 0)) {
        break label$10
       }
       HEAP8[HEAPU8[($3_1 << 1) + $11 | 0] + $14 | 0] = $4_1 + ($3_1 ^ -1);
       $3_1 = $3_1 + 1 | 0;
       continue;
      };
     } else {
      HEAP8[$3_1 + $14 | 0] = $4_1;
      $3_1 = $3_1 + 1 | 0;
      continue;
     };
    }
    $3_1 = HEAP32[$0_1 >> 2];
    $16 = $4_1 - 1 | 0;
    $19 = ($16 << 1) + $11 | 0;
    $4_1 = 0;
    $12 = $5_1;
    while (1) {
     label$16 : {
      if ($2_1 >>> 0 > $4_1 >>> 0) {
       label$18 : {
        if ($4_1 >>> 0 >= $15 >>> 0 | $3_1) {
         break label$18
        }
        $7 = HEAPU16[$19 >> 1];
        $9 = HEAPU16[$11 >> 1];
        while (1) {
         if ($4_1 >>> 0 >= $15 >>> 0) {
          break label$18
         }
         $6 = HEAPU16[($4_1 + $16 << 1) + $1_1 >> 1];
         label$20 : {
          label$21 : {
           if (!$13) {
            if (($6 | 0) != ($7 | 0)) {
             break label$20
            }
            $8 = HEAPU16[($4_1 << 1) + $1_1 >> 1];
            break label$21;
           }
           $6 = HEAPU16[($6 << 2) + $13 >> 1] ^ $6;
           if (($7 | 0) != ($6 | 0)) {
            break label$20
           }
           $8 = HEAPU16[($4_1 << 1) + $1_1 >> 1];
           $8 = HEAPU16[($8 << 2) + $13 >> 1] ^ $8;
          }
          if (($9 | 0) == ($8 & 65535)) {
           break label$18
          }
         }
         $4_1 = HEAPU8[($6 & 255) + $14 | 0] + $4_1 | 0;
         continue;
        };
       }
       if (!($3_1 >>> 0 < 32 | $3_1 + 8 >>> 0 >= $10 >>> 0)) {
        $9 = $3_1;
        $7 = ($3_1 << 1) + $11 | 0;
        $3_1 = $10 - $3_1 | 0;
        $6 = $2_1 - $4_1 | 0;
        $6 = $2($7, ($4_1 << 1) + $1_1 | 0, ($3_1 >>> 0 < $6 >>> 0 ? $3_1 : $6) - 1 | 0, 2);
        $3_1 = $9 + $6 | 0;
        $4_1 = $4_1 + $6 | 0;
       }
       $7 = HEAPU16[($4_1 << 1) + $1_1 >> 1];
       $7 = $13 ? HEAPU16[($7 << 2) + $13 >> 1] ^ $7 : $7;
       while (1) {
        $8 = ($4_1 << 1) + $1_1 | 0;
        while (1) {
         if (!$3_1) {
          $6 = HEAPU16[$11 >> 1];
          $3_1 = 0;
          break label$16;
         }
         $6 = HEAPU16[($3_1 << 1) + $11 >> 1];
         if (($7 | 0) == ($6 | 0)) {
          break label$16
         }
         $9 = $3_1;
         $3_1 = HEAP32[(($3_1 << 2) + $17 | 0) - 4 >> 2];
         $6 = $9 - $3_1 | 0;
         if ($6 >>> 0 > $4_1 >>> 0 | HEAPU16[$8 >> 1] != HEAPU16[($4_1 - $6 << 1) + $1_1 >> 1]) {
          continue
         }
         break;
        };
        $9 = $4_1;
        $8 = $8 + 2 | 0;
        $4_1 = $1($8, $8 - ($6 << 1) | 0, ($4_1 ^ -1) + $2_1 << 1) >>> 1 | 0;
        $4_1 = $9 + $4_1 - ($4_1 >>> 0) % ($6 >>> 0) | 0;
        continue;
       };
      }
      break label$1;
     }
     label$28 : {
      if (($6 | 0) != ($7 | 0)) {
       break label$28
      }
      $3_1 = $3_1 + 1 | 0;
      if (($10 | 0) != ($3_1 | 0)) {
       break label$28
      }
      HEAP32[$12 >> 2] = ($4_1 - $10 | 0) + 1;
      $12 = $12 + 4 | 0;
      $3_1 = $18;
     }
     $4_1 = $4_1 + 1 | 0;
     continue;
    };
   }
   $3_1 = HEAP32[$0_1 >> 2];
   $16 = $4_1 - 1 | 0;
   $19 = ($16 << 1) + $11 | 0;
   $4_1 = 0;
   $12 = $5_1;
   while (1) {
    label$30 : {
     if ($2_1 >>> 0 > $4_1 >>> 0) {
      if ($4_1 >>> 0 >= $15 >>> 0 | $3_1) {
       break label$30
      }
      $7 = HEAPU16[$19 >> 1];
      $9 = HEAPU16[$11 >> 1];
      while (1) {
       if ($4_1 >>> 0 >= $15 >>> 0) {
        break label$30
       }
       $6 = HEAPU8[($4_1 + $16 | 0) + $1_1 | 0];
       label$33 : {
        label$34 : {
         if (!$13) {
          if (($6 | 0) != ($7 | 0)) {
           break label$33
          }
          $8 = HEAPU8[$1_1 + $4_1 | 0];
          break label$34;
         }
         $6 = HEAPU16[($6 << 2) + $13 >> 1] ^ $6;
         if (($7 | 0) != ($6 | 0)) {
          break label$33
         }
         $6 = HEAPU8[$1_1 + $4_1 | 0];
         $8 = HEAPU16[($6 << 2) + $13 >> 1] ^ $6;
        }
        $6 = $7;
        if (($8 | 0) == ($9 | 0)) {
         break label$30
        }
       }
       $4_1 = HEAPU8[($6 & 255) + $14 | 0] + $4_1 | 0;
       continue;
      };
     }
     break label$1;
    }
    if (!($3_1 >>> 0 < 32 | $3_1 + 8 >>> 0 >= $10 >>> 0)) {
     $9 = $3_1;
     $7 = ($3_1 << 1) + $11 | 0;
     $3_1 = $10 - $3_1 | 0;
     $6 = $2_1 - $4_1 | 0;
     $6 = $2($7, $1_1 + $4_1 | 0, ($3_1 >>> 0 < $6 >>> 0 ? $3_1 : $6) - 1 | 0, 1);
     $3_1 = $9 + $6 | 0;
     $4_1 = $4_1 + $6 | 0;
    }
    $7 = HEAPU8[$1_1 + $4_1 | 0];
    $7 = $13 ? HEAPU16[($7 << 2) + $13 >> 1] ^ $7 : $7;
    while (1) {
     $8 = $1_1 + $4_1 | 0;
     label$39 : {
      while (1) {
       if (!$3_1) {
        $6 = HEAPU16[$11 >> 1];
        $3_1 = 0;
        break label$39;
       }
       $6 = HEAPU16[($3_1 << 1) + $11 >> 1];
       if (($7 | 0) == ($6 | 0)) {
        break label$39
       }
       $9 = $3_1;
       $3_1 = HEAP32[(($3_1 << 2) + $17 | 0) - 4 >> 2];
       $6 = $9 - $3_1 | 0;
       if ($6 >>> 0 > $4_1 >>> 0 | HEAPU8[$8 | 0] != HEAPU8[($4_1 - $6 | 0) + $1_1 | 0]) {
        continue
       }
       break;
      };
      $9 = $4_1;
      $8 = $8 + 1 | 0;
      $4_1 = $1($8, $8 - $6 | 0, ($4_1 ^ -1) + $2_1 | 0);
      $4_1 = $9 + $4_1 - ($4_1 >>> 0) % ($6 >>> 0) | 0;
      continue;
     }
     break;
    };
    label$42 : {
     if (($6 | 0) != ($7 | 0)) {
      break label$42
     }
     $3_1 = $3_1 + 1 | 0;
     if (($10 | 0) != ($3_1 | 0)) {
      break label$42
     }
     HEAP32[$12 >> 2] = ($4_1 - $10 | 0) + 1;
     $12 = $12 + 4 | 0;
     $3_1 = $18;
    }
    $4_1 = $4_1 + 1 | 0;
    continue;
   };
  }
  HEAP32[$0_1 >> 2] = $3_1;
  global$0 = $14 + 256 | 0;
  return $12 - $5_1 >> 2;
 }
 
 function $5($0_1, $1_1, $2_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  var $3_1 = 0, $4_1 = 0, $5_1 = 0, $6 = 0, $7 = 0, $8 = 0, $9 = 0;
  $6 = $1_1;
  label$1 : while (1) {
   if (($1_1 | 0) != ($3_1 | 0)) {
    $7 = $1_1 - $3_1 | 0;
    $0(($3_1 << 1) + $0_1 | 0, $7, $2_1);
    $4_1 = 0;
    $5_1 = 0;
    while (1) if (($5_1 | 0) == ($6 | 0)) {
     $6 = $6 - 1 | 0;
     $3_1 = $3_1 + 1 | 0;
     $8 = ($8 + $7 | 0) - $4_1 | 0;
     continue label$1;
    } else {
     $9 = HEAP32[($5_1 << 2) + $2_1 >> 2];
     $4_1 = $4_1 >>> 0 < $9 >>> 0 ? $9 : $4_1;
     $5_1 = $5_1 + 1 | 0;
     continue;
    };
   }
   break;
  };
  return $8 | 0;
 }
 
 // EMSCRIPTEN_END_FUNCS
;
 
 return {
  "memory": { buffer }, 
  "countDistinctSubstrings": $5, 
  "calculateLPS": $0, 
  "kmpSearch": $4, 
  "kmpCompile": $3
 };
}

  return asmFunc(asmLibraryArg);
}
return instantiate({ env: {} });
}
