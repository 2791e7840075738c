//! What the UE and the network support in EPS, and the algorithms chosen.

use crate::wire::{bits, code};

code! {
    /// The number of an EPS ciphering algorithm.
    pub struct EpsCiphering(0x07) { EEA0 = 0, EEA1 = 1, EEA2 = 2, EEA3 = 3, EEA4 = 4, EEA5 = 5, EEA6 = 6, EEA7 = 7 }

    /// The number of an EPS integrity algorithm.
    pub struct EpsIntegrity(0x07) { EIA0 = 0, EIA1 = 1, EIA2 = 2, EIA3 = 3, EIA4 = 4, EIA5 = 5, EIA6 = 6, EIA7 = 7 }

    /// Whether the CS domain has location services, in an [`EpsNetworkFeatureSupport`].
    pub struct CsLocationServices(0x03) { NO_INFORMATION = 0, SUPPORTED = 1, NOT_SUPPORTED = 2 }
}

bits! {
    /// TS 24.301 9.9.3.23.
    pub struct NasSecurityAlgorithms(1) {
        ciphering, with_ciphering: EpsCiphering = 1[5..=7];
        integrity, with_integrity: EpsIntegrity = 1[1..=3];
    }

    /// TS 24.301 9.9.3.34. The flags have the names of its figure. Setting one, even to `false`,
    /// lengthens the value to include its octet.
    pub struct UeNetworkCapability(2..=13) {
        eea0, with_eea0: bool = 1[8];
        eea1, with_eea1: bool = 1[7];
        eea2, with_eea2: bool = 1[6];
        eea3, with_eea3: bool = 1[5];
        eea4, with_eea4: bool = 1[4];
        eea5, with_eea5: bool = 1[3];
        eea6, with_eea6: bool = 1[2];
        eea7, with_eea7: bool = 1[1];
        eia0, with_eia0: bool = 2[8];
        eia1, with_eia1: bool = 2[7];
        eia2, with_eia2: bool = 2[6];
        eia3, with_eia3: bool = 2[5];
        eia4, with_eia4: bool = 2[4];
        eia5, with_eia5: bool = 2[3];
        eia6, with_eia6: bool = 2[2];
        eia7, with_eia7: bool = 2[1];
        uea0, with_uea0: bool = 3[8];
        uea1, with_uea1: bool = 3[7];
        uea2, with_uea2: bool = 3[6];
        uea3, with_uea3: bool = 3[5];
        uea4, with_uea4: bool = 3[4];
        uea5, with_uea5: bool = 3[3];
        uea6, with_uea6: bool = 3[2];
        uea7, with_uea7: bool = 3[1];
        ucs2, with_ucs2: bool = 4[8];
        uia1, with_uia1: bool = 4[7];
        uia2, with_uia2: bool = 4[6];
        uia3, with_uia3: bool = 4[5];
        uia4, with_uia4: bool = 4[4];
        uia5, with_uia5: bool = 4[3];
        uia6, with_uia6: bool = 4[2];
        uia7, with_uia7: bool = 4[1];
        prose_dd, with_prose_dd: bool = 5[8];
        prose, with_prose: bool = 5[7];
        h245_ash, with_h245_ash: bool = 5[6];
        acc_csfb, with_acc_csfb: bool = 5[5];
        lpp, with_lpp: bool = 5[4];
        lcs, with_lcs: bool = 5[3];
        srvcc_1x, with_srvcc_1x: bool = 5[2];
        nf, with_nf: bool = 5[1];
        epco, with_epco: bool = 6[8];
        hc_cp_ciot, with_hc_cp_ciot: bool = 6[7];
        er_without_pdn, with_er_without_pdn: bool = 6[6];
        s1_u_data, with_s1_u_data: bool = 6[5];
        up_ciot, with_up_ciot: bool = 6[4];
        cp_ciot, with_cp_ciot: bool = 6[3];
        prose_relay, with_prose_relay: bool = 6[2];
        prose_dc, with_prose_dc: bool = 6[1];
        fifteen_bearers, with_fifteen_bearers: bool = 7[8];
        sgc, with_sgc: bool = 7[7];
        n1_mode, with_n1_mode: bool = 7[6];
        dcnr, with_dcnr: bool = 7[5];
        cp_backoff, with_cp_backoff: bool = 7[4];
        restrict_ec, with_restrict_ec: bool = 7[3];
        v2x_pc5, with_v2x_pc5: bool = 7[2];
        multiple_drb, with_multiple_drb: bool = 7[1];
        rpr, with_rpr: bool = 8[8];
        piv, with_piv: bool = 8[7];
        ncr, with_ncr: bool = 8[6];
        v2x_nr_pc5, with_v2x_nr_pc5: bool = 8[5];
        up_mt_edt, with_up_mt_edt: bool = 8[4];
        cp_mt_edt, with_cp_mt_edt: bool = 8[3];
        wusa, with_wusa: bool = 8[2];
        racs, with_racs: bool = 8[1];
        mint_eps, with_mint_eps: bool = 9[8];
        ohr_cp_ciot, with_ohr_cp_ciot: bool = 9[7];
        sfso, with_sfso: bool = 9[6];
        atuc, with_atuc: bool = 9[5];
        rclin, with_rclin: bool = 9[4];
        edc, with_edc: bool = 9[3];
        ptcc, with_ptcc: bool = 9[2];
        pr, with_pr: bool = 9[1];
    }

    /// The algorithms that the network replays to the UE (TS 24.301 9.9.3.36).
    pub struct UeSecurityCapability(2..=5) {
        eea0, with_eea0: bool = 1[8];
        eea1, with_eea1: bool = 1[7];
        eea2, with_eea2: bool = 1[6];
        eea3, with_eea3: bool = 1[5];
        eea4, with_eea4: bool = 1[4];
        eea5, with_eea5: bool = 1[3];
        eea6, with_eea6: bool = 1[2];
        eea7, with_eea7: bool = 1[1];
        eia0, with_eia0: bool = 2[8];
        eia1, with_eia1: bool = 2[7];
        eia2, with_eia2: bool = 2[6];
        eia3, with_eia3: bool = 2[5];
        eia4, with_eia4: bool = 2[4];
        eia5, with_eia5: bool = 2[3];
        eia6, with_eia6: bool = 2[2];
        eia7, with_eia7: bool = 2[1];
        uea0, with_uea0: bool = 3[8];
        uea1, with_uea1: bool = 3[7];
        uea2, with_uea2: bool = 3[6];
        uea3, with_uea3: bool = 3[5];
        uea4, with_uea4: bool = 3[4];
        uea5, with_uea5: bool = 3[3];
        uea6, with_uea6: bool = 3[2];
        uea7, with_uea7: bool = 3[1];
        uia1, with_uia1: bool = 4[7];
        uia2, with_uia2: bool = 4[6];
        uia3, with_uia3: bool = 4[5];
        uia4, with_uia4: bool = 4[4];
        uia5, with_uia5: bool = 4[3];
        uia6, with_uia6: bool = 4[2];
        uia7, with_uia7: bool = 4[1];
        gea1, with_gea1: bool = 5[7];
        gea2, with_gea2: bool = 5[6];
        gea3, with_gea3: bool = 5[5];
        gea4, with_gea4: bool = 5[4];
        gea5, with_gea5: bool = 5[3];
        gea6, with_gea6: bool = 5[2];
        gea7, with_gea7: bool = 5[1];
    }

    /// The 5G algorithms of a UE (TS 24.301 9.9.3.53). Each field is eight flags, the lowest
    /// algorithm in the highest bit.
    pub struct UeAdditionalSecurityCapability(4) {
        ea0_to_7, with_ea0_to_7: u8 = 1[1..=8];
        ea8_to_15, with_ea8_to_15: u8 = 2[1..=8];
        ia0_to_7, with_ia0_to_7: u8 = 3[1..=8];
        ia8_to_15, with_ia8_to_15: u8 = 4[1..=8];
    }

    /// TS 24.301 9.9.3.12A. The flags have the names of its figure.
    pub struct EpsNetworkFeatureSupport(1..=3) {
        /// IMS voice over PS sessions.
        ims_vops, with_ims_vops: bool = 1[1];
        /// Emergency bearer services.
        emc_bs, with_emc_bs: bool = 1[2];
        epc_lcs, with_epc_lcs: bool = 1[3];
        cs_lcs, with_cs_lcs: CsLocationServices = 1[4..=5];
        /// EXTENDED SERVICE REQUEST for packet services.
        esr_ps, with_esr_ps: bool = 1[6];
        /// EMM-REGISTERED without a PDN connection.
        er_without_pdn, with_er_without_pdn: bool = 1[7];
        cp_ciot, with_cp_ciot: bool = 1[8];
        up_ciot, with_up_ciot: bool = 2[1];
        s1_u_data, with_s1_u_data: bool = 2[2];
        hc_cp_ciot, with_hc_cp_ciot: bool = 2[3];
        epco, with_epco: bool = 2[4];
        restrict_ec, with_restrict_ec: bool = 2[5];
        restrict_dcnr, with_restrict_dcnr: bool = 2[6];
        iwk_n26, with_iwk_n26: bool = 2[7];
        fifteen_bearers, with_fifteen_bearers: bool = 2[8];
        ncr, with_ncr: bool = 3[1];
        piv, with_piv: bool = 3[2];
        rpr, with_rpr: bool = 3[3];
        pr, with_pr: bool = 3[4];
        ptcc, with_ptcc: bool = 3[5];
        edc, with_edc: bool = 3[6];
        ohr_cp_ciot, with_ohr_cp_ciot: bool = 3[7];
    }
}

/// Each family of algorithms as one octet, whose highest bit stands for algorithm 0.
impl UeNetworkCapability {
    /// EEA0 to EEA7.
    pub const fn eea(&self) -> u8 {
        self.0.get(1, 1, 8)
    }

    /// Sets [`eea`](Self::eea).
    #[must_use]
    pub const fn with_eea(self, octet: u8) -> Self {
        Self(self.0.with(1, 1, 8, octet))
    }

    /// EIA0 to EIA7.
    pub const fn eia(&self) -> u8 {
        self.0.get(2, 1, 8)
    }

    /// Sets [`eia`](Self::eia).
    #[must_use]
    pub const fn with_eia(self, octet: u8) -> Self {
        Self(self.0.with(2, 1, 8, octet))
    }

    /// UEA0 to UEA7.
    pub const fn uea(&self) -> u8 {
        self.0.get(3, 1, 8)
    }

    /// Sets [`uea`](Self::uea). The octet of the UIAs comes with it.
    #[must_use]
    pub const fn with_uea(self, octet: u8) -> Self {
        Self(self.0.with(3, 1, 8, octet).with(4, 1, 7, self.uia()))
    }

    /// UIA1 to UIA7.
    pub const fn uia(&self) -> u8 {
        self.0.get(4, 1, 7)
    }

    /// Sets [`uia`](Self::uia).
    #[must_use]
    pub const fn with_uia(self, octet: u8) -> Self {
        Self(self.0.with(4, 1, 7, octet))
    }
}
