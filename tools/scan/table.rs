//! The routines, for the scanner and the tests. Generated from src/abi by `make header`; do not edit.

#![allow(dead_code, reason = "the scanner and the tests each use a part")]

pub struct Routine {
    pub name: &'static str,
    pub arguments: usize,
    pub is_constant: bool,
    pub has_ifail: bool,
    /// Those that its page lists.
    pub codes: &'static [i32],
    pub c_twin: Option<&'static str>,
    pub long_names: &'static [&'static str],
}

#[rustfmt::skip]
pub const ROUTINES: &[Routine] = &[
    Routine {
        name: "a00aaf", arguments: 0, is_constant: false, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_info_impl_details",
        ],
    },
    Routine {
        name: "a00acf", arguments: 0, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_info_licence",
        ],
    },
    Routine {
        name: "e01aaf", arguments: 7, is_constant: false, has_ifail: false,
        codes: &[1, 2], c_twin: Some("e01aac"),
        long_names: &[
            "nagf_interp_1d_aitken",
            "nagf_interp_dim1_aitken",
        ],
    },
    Routine {
        name: "e01abf", arguments: 7, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01abc"),
        long_names: &[
            "nagf_interp_1d_everett",
            "nagf_interp_dim1_everett",
        ],
    },
    Routine {
        name: "e01aef", arguments: 15, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4, 5], c_twin: Some("e01aec"),
        long_names: &[
            "nagf_interp_1d_cheb",
            "nagf_interp_dim1_cheb",
        ],
    },
    Routine {
        name: "e01baf", arguments: 9, is_constant: false, has_ifail: true,
        codes: &[1, 2], c_twin: Some("e01bac"),
        long_names: &[
            "nagf_interp_1d_spline",
            "nagf_interp_dim1_spline",
        ],
    },
    Routine {
        name: "e01bef", arguments: 5, is_constant: false, has_ifail: true,
        codes: &[1, 2], c_twin: Some("e01bec"),
        long_names: &[
            "nagf_interp_1d_monotonic",
            "nagf_interp_dim1_monotonic",
        ],
    },
    Routine {
        name: "e01bff", arguments: 8, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4], c_twin: Some("e01bfc"),
        long_names: &[
            "nagf_interp_1d_monotonic_eval",
            "nagf_interp_dim1_monotonic_eval",
        ],
    },
    Routine {
        name: "e01bgf", arguments: 9, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4], c_twin: Some("e01bgc"),
        long_names: &[
            "nagf_interp_1d_monotonic_deriv",
            "nagf_interp_dim1_monotonic_deriv",
        ],
    },
    Routine {
        name: "e01bhf", arguments: 8, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01bhc"),
        long_names: &[
            "nagf_interp_1d_monotonic_intg",
            "nagf_interp_dim1_monotonic_intg",
        ],
    },
    Routine {
        name: "e01daf", arguments: 12, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01dac"),
        long_names: &[
            "nagf_interp_2d_spline_grid",
            "nagf_interp_dim2_spline_grid",
        ],
    },
    Routine {
        name: "e01eaf", arguments: 5, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01eac"),
        long_names: &[
            "nagf_interp_2d_triangulate",
            "nagf_interp_dim2_triangulate",
        ],
    },
    Routine {
        name: "e01ebf", arguments: 10, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4], c_twin: Some("e01ebc"),
        long_names: &[
            "nagf_interp_2d_triang_bary_eval",
            "nagf_interp_dim2_triang_bary_eval",
        ],
    },
    Routine {
        name: "e01raf", arguments: 8, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01rac"),
        long_names: &[
            "nagf_interp_1d_ratnl",
            "nagf_interp_dim1_ratnl",
        ],
    },
    Routine {
        name: "e01rbf", arguments: 6, is_constant: false, has_ifail: true,
        codes: &[1], c_twin: Some("e01rbc"),
        long_names: &[
            "nagf_interp_1d_ratnl_eval",
            "nagf_interp_dim1_ratnl_eval",
        ],
    },
    Routine {
        name: "e01saf", arguments: 7, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01sjc"),
        long_names: &[
            "nagf_interp_2d_scat",
            "nagf_interp_dim2_scat",
        ],
    },
    Routine {
        name: "e01sbf", arguments: 10, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01skc"),
        long_names: &[
            "nagf_interp_2d_scat_eval",
            "nagf_interp_dim2_scat_eval",
        ],
    },
    Routine {
        name: "e01sgf", arguments: 11, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01sgc"),
        long_names: &[
            "nagf_interp_2d_scat_shep",
            "nagf_interp_dim2_scat_shep",
        ],
    },
    Routine {
        name: "e01shf", arguments: 15, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01shc"),
        long_names: &[
            "nagf_interp_2d_scat_shep_eval",
            "nagf_interp_dim2_scat_shep_eval",
        ],
    },
    Routine {
        name: "e01tgf", arguments: 12, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01tgc"),
        long_names: &[
            "nagf_interp_3d_scat_shep",
            "nagf_interp_dim3_scat_shep",
        ],
    },
    Routine {
        name: "e01thf", arguments: 18, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01thc"),
        long_names: &[
            "nagf_interp_3d_scat_shep_eval",
            "nagf_interp_dim3_scat_shep_eval",
        ],
    },
    Routine {
        name: "e01tkf", arguments: 8, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01tkc"),
        long_names: &[
            "nagf_interp_4d_scat_shep",
            "nagf_interp_dim4_scat_shep",
        ],
    },
    Routine {
        name: "e01tlf", arguments: 10, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01tlc"),
        long_names: &[
            "nagf_interp_4d_scat_shep_eval",
            "nagf_interp_dim4_scat_shep_eval",
        ],
    },
    Routine {
        name: "e01tmf", arguments: 8, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01tmc"),
        long_names: &[
            "nagf_interp_5d_scat_shep",
            "nagf_interp_dim5_scat_shep",
        ],
    },
    Routine {
        name: "e01tnf", arguments: 10, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01tnc"),
        long_names: &[
            "nagf_interp_5d_scat_shep_eval",
            "nagf_interp_dim5_scat_shep_eval",
        ],
    },
    Routine {
        name: "e01zmf", arguments: 9, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01zmc"),
        long_names: &[
            "nagf_interp_nd_scat_shep",
            "nagf_interp_dimn_scat_shep",
        ],
    },
    Routine {
        name: "e01znf", arguments: 11, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e01znc"),
        long_names: &[
            "nagf_interp_nd_scat_shep_eval",
            "nagf_interp_dimn_scat_shep_eval",
        ],
    },
    Routine {
        name: "e02acf", arguments: 6, is_constant: false, has_ifail: false,
        codes: &[1, 2, 3], c_twin: None,
        long_names: &[
            "nagf_fit_1dmmax",
            "nagf_fit_withdraw_1dmmax",
        ],
    },
    Routine {
        name: "e02adf", arguments: 11, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4, 5], c_twin: Some("e02adc"),
        long_names: &[
            "nagf_fit_1dcheb_arb",
            "nagf_fit_dim1_cheb_arb",
        ],
    },
    Routine {
        name: "e02aef", arguments: 5, is_constant: false, has_ifail: true,
        codes: &[1, 2], c_twin: Some("e02aec"),
        long_names: &[
            "nagf_fit_1dcheb_eval",
            "nagf_fit_dim1_cheb_eval",
        ],
    },
    Routine {
        name: "e02aff", arguments: 4, is_constant: false, has_ifail: true,
        codes: &[1], c_twin: Some("e02afc"),
        long_names: &[
            "nagf_fit_1dcheb_glp",
            "nagf_fit_dim1_cheb_glp",
        ],
    },
    Routine {
        name: "e02agf", arguments: 21, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4, 5, 6, 7], c_twin: Some("e02agc"),
        long_names: &[
            "nagf_fit_1dcheb_con",
            "nagf_fit_dim1_cheb_con",
        ],
    },
    Routine {
        name: "e02ahf", arguments: 11, is_constant: false, has_ifail: true,
        codes: &[1], c_twin: Some("e02ahc"),
        long_names: &[
            "nagf_fit_1dcheb_deriv",
            "nagf_fit_dim1_cheb_deriv",
        ],
    },
    Routine {
        name: "e02ajf", arguments: 11, is_constant: false, has_ifail: true,
        codes: &[1], c_twin: Some("e02ajc"),
        long_names: &[
            "nagf_fit_1dcheb_integ",
            "nagf_fit_dim1_cheb_integ",
        ],
    },
    Routine {
        name: "e02akf", arguments: 9, is_constant: false, has_ifail: true,
        codes: &[1, 2], c_twin: Some("e02akc"),
        long_names: &[
            "nagf_fit_1dcheb_eval2",
            "nagf_fit_dim1_cheb_eval2",
        ],
    },
    Routine {
        name: "e02alf", arguments: 7, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e02alc"),
        long_names: &[
            "nagf_1d_minimax_polynomial",
            "nagf_fit_1d_minimax_polynomial",
            "nagf_fit_dim1_minimax_polynomial",
        ],
    },
    Routine {
        name: "e02baf", arguments: 11, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4, 5], c_twin: Some("e02bac"),
        long_names: &[
            "nagf_fit_1dspline_knots",
            "nagf_fit_dim1_spline_knots",
        ],
    },
    Routine {
        name: "e02bbf", arguments: 6, is_constant: false, has_ifail: true,
        codes: &[1, 2], c_twin: Some("e02bbc"),
        long_names: &[
            "nagf_fit_1dspline_eval",
            "nagf_fit_dim1_spline_eval",
        ],
    },
    Routine {
        name: "e02bcf", arguments: 7, is_constant: false, has_ifail: true,
        codes: &[1, 2], c_twin: Some("e02bcc"),
        long_names: &[
            "nagf_fit_1dspline_deriv",
            "nagf_fit_dim1_spline_deriv",
        ],
    },
    Routine {
        name: "e02bdf", arguments: 5, is_constant: false, has_ifail: true,
        codes: &[1, 2], c_twin: Some("e02bdc"),
        long_names: &[
            "nagf_fit_1dspline_integ",
            "nagf_fit_dim1_spline_integ",
        ],
    },
    Routine {
        name: "e02bef", arguments: 15, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4, 5], c_twin: Some("e02bec"),
        long_names: &[
            "nagf_fit_1dspline_auto",
            "nagf_fit_dim1_spline_auto",
        ],
    },
    Routine {
        name: "e02bff", arguments: 14, is_constant: false, has_ifail: true,
        codes: &[1, 2, 11, 12, 21, 31, 91, 111, 131], c_twin: Some("e02bfc"),
        long_names: &[
            "nagf_fit_1dspline_deriv_vector",
            "nagf_fit_dim1_spline_deriv_vector",
        ],
    },
    Routine {
        name: "e02caf", arguments: 20, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4, 5], c_twin: Some("e02cac"),
        long_names: &[
            "nagf_fit_2dcheb_lines",
            "nagf_fit_dim2_cheb_lines",
        ],
    },
    Routine {
        name: "e02cbf", arguments: 16, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e02cbc"),
        long_names: &[
            "nagf_fit_2dcheb_eval",
            "nagf_fit_dim2_cheb_eval",
        ],
    },
    Routine {
        name: "e02daf", arguments: 20, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4, 5], c_twin: Some("e02dac"),
        long_names: &[
            "nagf_fit_2dspline_panel",
            "nagf_fit_dim2_spline_panel",
        ],
    },
    Routine {
        name: "e02dbf", arguments: 13, is_constant: false, has_ifail: true,
        codes: &[1, 3, 4], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "e02dcf", arguments: 20, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4, 5], c_twin: Some("e02dcc"),
        long_names: &[
            "nagf_fit_2dspline_grid",
            "nagf_fit_dim2_spline_grid",
        ],
    },
    Routine {
        name: "e02ddf", arguments: 21, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4, 5, 6], c_twin: Some("e02ddc"),
        long_names: &[
            "nagf_fit_2dspline_sctr",
            "nagf_fit_dim2_spline_sctr",
        ],
    },
    Routine {
        name: "e02def", arguments: 12, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e02dec"),
        long_names: &[
            "nagf_fit_2dspline_evalv",
            "nagf_fit_dim2_spline_evalv",
        ],
    },
    Routine {
        name: "e02dff", arguments: 15, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4], c_twin: Some("e02dfc"),
        long_names: &[
            "nagf_fit_2dspline_evalm",
            "nagf_fit_dim2_spline_evalm",
        ],
    },
    Routine {
        name: "e02dhf", arguments: 13, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3, 4, 5, 6, 7], c_twin: Some("e02dhc"),
        long_names: &[
            "nagf_fit_2dspline_derivm",
            "nagf_fit_dim2_spline_derivm",
        ],
    },
    Routine {
        name: "e02gaf", arguments: 12, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e02gac"),
        long_names: &[
            "nagf_fit_glin_l1sol",
        ],
    },
    Routine {
        name: "e02gcf", arguments: 13, is_constant: false, has_ifail: true,
        codes: &[1, 2, 3], c_twin: Some("e02gcc"),
        long_names: &[
            "nagf_fit_glin_linf",
        ],
    },
    Routine {
        name: "e02raf", arguments: 9, is_constant: false, has_ifail: true,
        codes: &[1, 2], c_twin: Some("e02rac"),
        long_names: &[
            "nagf_fit_pade_app",
        ],
    },
    Routine {
        name: "e02rbf", arguments: 7, is_constant: false, has_ifail: true,
        codes: &[1, 2], c_twin: Some("e02rbc"),
        long_names: &[
            "nagf_fit_pade_eval",
        ],
    },
    Routine {
        name: "e02zaf", arguments: 12, is_constant: false, has_ifail: true,
        codes: &[1, 2], c_twin: Some("e02zac"),
        long_names: &[
            "nagf_fit_2dspline_sort",
            "nagf_fit_dim2_spline_sort",
        ],
    },
    Routine {
        name: "f16dnf", arguments: 5, is_constant: false, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_blast_imax_val",
        ],
    },
    Routine {
        name: "nagshim_cheb_eval", arguments: 10, is_constant: false, has_ifail: true,
        codes: &[1, 2], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "p01abf", arguments: 5, is_constant: false, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "x01aaf", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_math_pi",
        ],
    },
    Routine {
        name: "x01abf", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_math_euler",
        ],
    },
    Routine {
        name: "x02aaf", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "x02abf", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "x02acf", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "x02adf", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "x02aef", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "x02aff", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "x02agf", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "x02ahf", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_machine_sinarg_max",
        ],
    },
    Routine {
        name: "x02ajf", arguments: 0, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_machine_precision",
        ],
    },
    Routine {
        name: "x02akf", arguments: 0, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_machine_real_smallest",
        ],
    },
    Routine {
        name: "x02alf", arguments: 0, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_machine_real_largest",
        ],
    },
    Routine {
        name: "x02amf", arguments: 0, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_machine_real_safe",
        ],
    },
    Routine {
        name: "x02anf", arguments: 0, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_machine_complex_safe",
        ],
    },
    Routine {
        name: "x02baf", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "x02bbf", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_machine_integer_max",
        ],
    },
    Routine {
        name: "x02bcf", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "x02bdf", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "x02bef", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_machine_decimal_digits",
        ],
    },
    Routine {
        name: "x02bhf", arguments: 0, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_machine_model_base",
        ],
    },
    Routine {
        name: "x02bjf", arguments: 0, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_machine_model_digits",
        ],
    },
    Routine {
        name: "x02bkf", arguments: 0, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_machine_model_minexp",
        ],
    },
    Routine {
        name: "x02blf", arguments: 0, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_machine_model_maxexp",
        ],
    },
    Routine {
        name: "x02daf", arguments: 1, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "x02djf", arguments: 0, is_constant: true, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
        ],
    },
    Routine {
        name: "x04aaf", arguments: 2, is_constant: false, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_file_set_unit_error",
        ],
    },
    Routine {
        name: "x04abf", arguments: 2, is_constant: false, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_file_set_unit_advisory",
        ],
    },
    Routine {
        name: "x04baf", arguments: 2, is_constant: false, has_ifail: false,
        codes: &[], c_twin: None,
        long_names: &[
            "nagf_file_line_write",
        ],
    },
];

/// The Fortran modules, and what they hold beside routines.
#[rustfmt::skip]
pub const OTHER_NAMES: &[&str] = &[
    "nag_library", "nag_long_names", "nag_precisions", "nag_rp", "nag_wp",
    "nag_f77_a_chapter",
    "nag_f77_e_chapter",
    "nag_f77_f_chapter",
    "nag_f77_p_chapter",
    "nag_f77_x_chapter",
    "nagshim_extensions",
];

/// One on each line.
pub const SYMBOLS: &str = include_str!("../../packaging/exports.txt");
