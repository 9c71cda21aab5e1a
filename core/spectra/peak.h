#pragma once

namespace peptail {

struct Peak {
    double mz = 0;
    float intensity = 0;

    bool operator==(const Peak&) const = default;
};

} // namespace peptail
