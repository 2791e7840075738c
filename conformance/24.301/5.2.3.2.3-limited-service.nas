case 24.301 5.2.3.2.3 In limited service a registered UE sends nothing, and resumes in its old area

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-REJECT cause=15
release
check emm=REGISTERED.LIMITED-SERVICE
user data
observe refused data-pending limited-service
cells A=serving
expect TRACKING-AREA-UPDATE-REQUEST on A within 1min old-guti=GUTI-1
