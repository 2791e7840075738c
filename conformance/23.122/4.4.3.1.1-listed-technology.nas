case 23.122 4.4.3.1.1 c A listed network is tried on the technologies of its entry, however strong the others are
variant user list=user-plmns
variant operator list=operator-plmns

usim $list=002-81:utran,002-81:eutran
cell L eutran plmn=002-81 level=-70
cell U utran plmn=002-81 level=-100
power on
1  expect GMM:ATTACH-REQUEST on U
   use gprs-accept-attach
   # The entry guides the selection of the network, and not the choice of cells once it is made.
2  release
   check cell=L
   expect EMM:ATTACH-REQUEST on L
