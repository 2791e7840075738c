case 24.301 7.5.1 An unknown IE that requires comprehension gets cause #96 (TS 24.007 11.2.5)

vary ie in 0e01aa 7e0001aa 7f0001aa
use registered-and-connected
send EMM-INFORMATION append=$ie
expect EMM-STATUS cause=96
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 append=$ie
expect MODIFY-EPS-BEARER-CONTEXT-REJECT ebi=5 cause=96
