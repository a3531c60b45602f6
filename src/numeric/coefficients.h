/* Written by tools/make_numeric_coefficients.py. */
#ifndef KEPLER_NUMERIC_COEFFICIENTS_H
#define KEPLER_NUMERIC_COEFFICIENTS_H

#include <stdint.h>

/* pi = PI_HI + PI_LO + PI_LOWER. */
#define PI_HI (0x1.921fb54442d18p+1)
#define PI_LO (0x1.1a62633145c07p-53)
#define PI_LOWER (-0x1.f1976b7ed8fbcp-109)
#define INVERSE_PI (0x1.45f306dc9c883p-2)
/* log 2 = LN2_SHORT + LN2_LO; the first times any exponent is exact. */
#define LN2_SHORT (0x1.62e42fefa2000p-1)
#define LN2_LO (0x1.9ef35793c7673p-41)
#define INVERSE_LN2 (0x1.71547652b82fep+0)
#define SQRT_HALF (0x1.6a09e667f3bcdp-1)

/* (sin x - x)/x^3 in powers of x^2; fit error 2.1e-17. */
static const double SINE_TO_QUARTER_PI[] = {-0x1.5555555555555p-3,  0x1.1111111110ba5p-7,
                                            -0x1.a01a019e8069ap-13, 0x1.71de3792528abp-19,
                                            -0x1.ae60069ee3ecfp-26, 0x1.5e09858a97437p-33};

/* (cos x - 1 + x^2/2)/x^4 in powers of x^2; fit error 1.3e-18. */
static const double COSINE_TO_QUARTER_PI[] = {0x1.5555555555555p-5,  -0x1.6c16c16c16960p-10,
                                              0x1.a01a019f4d0f0p-16, -0x1.27e4fa15bdc69p-22,
                                              0x1.1eeb66b6cb12cp-29, -0x1.907c0e977e8bdp-37};

/* (exp x - 1 - x)/x^2; fit error 1.4e-18. */
static const double EXP_TO_HALF_LN2[] = {
    0x1.0000000000000p-1,  0x1.5555555555557p-3,  0x1.5555555555556p-5,  0x1.11111111100d3p-7,
    0x1.6c16c16c162cfp-10, 0x1.a01a01abeccc3p-13, 0x1.a01a01a6db488p-16, 0x1.71de02225a2f3p-19,
    0x1.27e4db5bb725ap-22, 0x1.af4e092e1705bp-26, 0x1.1f7315649f2d7p-29};

/* 2 (atanh x - x)/x^3 in powers of x^2, for |x| <= 3 - sqrt 8; fit error 3.1e-16. */
static const double TWICE_ATANH[] = {
    0x1.5555555555558p-1, 0x1.99999999952d8p-2, 0x1.2492492df26cep-2, 0x1.c71c62e40b94ep-3,
    0x1.7462b5152e8a6p-3, 0x1.39fe52a20dc69p-3, 0x1.2b58f4c8d5f63p-3};

/* (atan x - x)/x^3 in powers of x^2; fit error 3.8e-18. */
static const double ATAN_TO_HALF[] = {
    -0x1.5555555555555p-2, 0x1.99999999998e1p-3, -0x1.2492492488296p-3, 0x1.c71c71c01b24cp-4,
    -0x1.745d16026efd7p-4, 0x1.3b138e6372dcap-4, -0x1.110ea50256abfp-4, 0x1.e1a7b2562efc5p-5,
    -0x1.ad44da04adea3p-5, 0x1.7b20b751c966ap-5, -0x1.37d750492dd9bp-5, 0x1.99b4e0c058248p-6,
    -0x1.2dfbaab9786efp-7};

/* The binary fraction of 1/(2 pi). */
static const uint32_t INVERSE_TWO_PI_WORDS[] = {
    0x28be60db, 0x9391054a, 0x7f09d5f4, 0x7d4d3770, 0x36d8a566, 0x4f10e410, 0x7f9458ea, 0xf7aef158,
    0x6dc91b8e, 0x909374b8, 0x01924bba, 0x82746487, 0x3f877ac7, 0x2c4a69cf, 0xba208d7d, 0x4baed121,
    0x3a671c09, 0xad17df90, 0x4e64758e, 0x60d4ce7d, 0x272117e2, 0xef7e4a0e, 0xc7fe25ff, 0xf7816603,
    0xfbcbc462, 0xd6829b47, 0xdb4d9fb3, 0xc9f2c26d, 0xd3d18fd9, 0xa797fa8b, 0x5d49eeb1, 0xfaf97c5e,
    0xcf41ce7d, 0xe294a4ba, 0x9afed7ec, 0x47e35742, 0x1580cc11, 0xbf1edaea, 0xfc33ef08, 0x26bd0d87};

#endif
