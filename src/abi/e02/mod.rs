//! Chapter E02: fitting, and the evaluation of what was fitted.

mod fits;
mod hints;
mod splines;

mod e02adf;
mod e02aef;
mod e02aff;
mod e02agf;
mod e02ahf;
mod e02ajf;
mod e02akf;
mod e02baf;
mod e02bbf;
mod e02bcf;
mod e02bdf;
mod nagshim_cheb_eval;
