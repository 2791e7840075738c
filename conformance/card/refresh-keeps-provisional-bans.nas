case refresh What an unprotected reject forbade stays forbidden while the card's file is unchanged

use attaching on G
send ATTACH-REJECT plain cause=11
release
check forbidden-plmns=001-02 usim.forbidden-plmns=none
1  usim refresh low-priority=yes
   check forbidden-plmns=001-02
   silence 1min
