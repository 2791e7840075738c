case 24.301 6.5.1.2 The profile of an ordinary attach never makes it ask for emergency bearer services

ue emergency=yes
use attaching eps-attach-type=eps-attach establishment=mo-signalling
    containing PDN-CONNECTIVITY-REQUEST request-type=initial-request
use accept-attach
check bearer-5.emergency=no
