case 24.301 6.5.1.4.3 The card's SM_RetryWaitTime holds in the HPLMN and in an EHPLMN, and nowhere else
variant home cell=A homes=none time=30min
variant home-left-off-the-list cell=A homes=001-02 time=30min
variant equivalent-home cell=G homes=001-02 time=30min
variant visited cell=G homes=none time=12min

usim sm-retry-wait-time=30min equivalent-home-plmns=$homes
use registered-and-connected on $cell
1  user connect ims
   expect PDN-CONNECTIVITY-REQUEST
2  send PDN-CONNECTIVITY-REJECT cause=33
   check back-off=$time
