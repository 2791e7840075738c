case 24.301 5.5.1.2.5 In a shared network, cause #11 forbids only the chosen PLMN (5.5.1.1)

usim operator-plmns=003-101,002-101
cell S eutran tac=5 plmns=001-02,002-101:6,003-101 serving
1  power on
   expect ATTACH-REQUEST on S
   check selected-plmn=003-101
   use secure
2  send ATTACH-REJECT cause=11
   release
   check forbidden-plmns=003-101
# The keys of the second attach come from the second PLMN, and its TAI has that PLMN's own TAC.
3  expect ATTACH-REQUEST on S
   use accept-attach
   check selected-plmn=002-101 last-tai=002-101:6 emm=REGISTERED.NORMAL-SERVICE
