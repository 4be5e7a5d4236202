#include "core/course/pictures.h"

#include <QBuffer>

namespace sw {
namespace {

glm::ivec3 channelsAt(const QImage& image, int x, int y) {
    const QRgb colour = reinterpret_cast<const QRgb*>(image.constScanLine(y))[x];
    return {qRed(colour), qGreen(colour), qBlue(colour)};
}

QImage recoloured(QImage image, const std::function<glm::dvec3(glm::dvec3)>& change) {
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const glm::ivec3 next(glm::clamp(change(glm::dvec3(channelsAt(image, x, y)) / 255.0), 0.0, 1.0) * 255.0 +
                                  0.5);
            image.setPixel(x, y, qRgb(next.r, next.g, next.b));
        }
    }
    return image;
}

/// Finds the pixels that are wrong. A pixel is right when each channel of it lies within the range that the other
/// picture has nearby, both ways round: an edge may then move a little, but a thin line may not go missing.
class Judge {
public:
    Judge(const QImage& target, const Likeness& likeness, QRect area)
        : m_target(target), m_likeness(likeness), m_area(area), m_slack(qRound(likeness.tolerance * 255)) {}

    QList<QPoint> wrongPixels(const QImage& picture) const {
        QList<QPoint> wrong;
        for (int y = m_area.top(); y <= m_area.bottom(); ++y)
            for (int x = m_area.left(); x <= m_area.right(); ++x)
                if (!fits(picture, m_target, x, y) || !fits(m_target, picture, x, y))
                    wrong << QPoint(x, y);
        return wrong;
    }

    double share(const QList<QPoint>& pixels) const { return double(pixels.size()) / m_area.width() / m_area.height(); }
    bool accepts(const QImage& picture) const {
        return picture.size() == m_target.size() && share(wrongPixels(picture)) <= m_likeness.outliers;
    }

    QString describe(const QImage& picture, const QList<QPoint>& wrong) const {
        const QString guess = likelyMistake(picture, wrong);
        const double percent = 100 * share(wrong);
        return (guess.isEmpty() ? QString() : guess + "; ") + QString::number(percent, 'f', percent < 10 ? 1 : 0) +
               "% of the pixels are off" + whereabouts(wrong) + example(picture, wrong);
    }

private:
    bool fits(const QImage& image, const QImage& other, int x, int y) const {
        const glm::ivec3 colour = channelsAt(image, x, y);
        glm::ivec3 lowest = channelsAt(other, x, y);
        glm::ivec3 highest = lowest;
        const auto within = [&] { return glm::clamp(colour, lowest - m_slack, highest + m_slack) == colour; };
        const int reach = m_likeness.edges;
        const QRect near = QRect(x - reach, y - reach, 2 * reach + 1, 2 * reach + 1) & other.rect();
        for (int i = 0; i < near.width() * near.height() && !within(); ++i) {
            const glm::ivec3 there = channelsAt(other, near.x() + i % near.width(), near.y() + i / near.width());
            lowest = glm::min(lowest, there);
            highest = glm::max(highest, there);
        }
        return within();
    }

    /// Names a mistake only when undoing it makes the picture right.
    QString undoneMistake(const QImage& picture) const {
        using glm::dvec3;
        const QList<std::pair<QImage, const char*>> turned{
            {picture.mirrored(false, true), "the picture is upside down"},
            {picture.mirrored(true, false), "left and right are swapped"},
            {picture.mirrored(true, true), "the picture is turned by half a circle"},
            {picture.transformed(QTransform(0, -1, -1, 0, 0, 0)).convertToFormat(picture.format()),
             "x and y are swapped"}};
        for (const auto& [image, words] : turned)
            if (accepts(image))
                return words;
        const QList<std::pair<dvec3 (*)(dvec3), const char*>> tinted{
            {[](dvec3 c) { return dvec3(c.g, c.r, c.b); }, "red and green are swapped"},
            {[](dvec3 c) { return dvec3(c.b, c.g, c.r); }, "red and blue are swapped"},
            {[](dvec3 c) { return dvec3(c.r, c.b, c.g); }, "green and blue are swapped"},
            {[](dvec3 c) { return 1.0 - c; }, "the colours are inverted"},
            {[](dvec3 c) { return glm::pow(c, dvec3(1 / 2.2)); }, "gamma correction seems to be missing"},
            {[](dvec3 c) { return glm::pow(c, dvec3(2.2)); }, "there seems to be one gamma correction too many"}};
        for (const auto& [change, words] : tinted)
            if (accepts(recoloured(picture, change)))
                return words;
        return {};
    }

    QString likelyMistake(const QImage& picture, const QList<QPoint>& wrong) const {
        const glm::ivec3 first = channelsAt(picture, m_area.x(), m_area.y());
        bool flat = true;
        for (int i = 0; flat && i < m_area.width() * m_area.height(); ++i)
            flat = channelsAt(picture, m_area.x() + i % m_area.width(), m_area.y() + i / m_area.width()) == first;
        if (flat)
            return first == glm::ivec3(0) ? "the picture is black" : "the picture is one flat colour";
        if (QString words = undoneMistake(picture); !words.isEmpty())
            return words;
        glm::ivec3 above(0);
        glm::ivec3 below(0);
        for (const QPoint at : wrong) {
            const glm::ivec3 excess = channelsAt(picture, at.x(), at.y()) - channelsAt(m_target, at.x(), at.y());
            above += glm::ivec3(glm::greaterThan(excess, glm::ivec3(m_slack)));
            below += glm::ivec3(glm::lessThan(excess, glm::ivec3(-m_slack)));
        }
        const int more = above.r + above.g + above.b;
        const int less = below.r + below.g + below.b;
        for (int channel = 0; channel < 3; ++channel)
            if (above[channel] + below[channel] == more + less)
                return QStringList{"red", "green", "blue"}[channel] + " alone is " +
                       (less == 0   ? "too strong"
                        : more == 0 ? "too weak"
                                    : "wrong");
        return less * 20 < more ? "it is too bright" : more * 20 < less ? "it is too dark" : "";
    }

    QString whereabouts(const QList<QPoint>& wrong) const {
        const auto mostly = [&](const std::function<bool(QPointF)>& test) {
            return 10 * std::count_if(wrong.begin(), wrong.end(),
                                      [&](QPoint at) {
                                          return test({(at.x() + 0.5) / m_target.width() - 0.5,
                                                       (at.y() + 0.5) / m_target.height() - 0.5});
                                      }) >=
                   9 * wrong.size();
        };
        const QString height = mostly([](QPointF at) { return at.y() < 0; })   ? "top "
                               : mostly([](QPointF at) { return at.y() > 0; }) ? "bottom "
                                                                               : "";
        const QString side = mostly([](QPointF at) { return at.x() < 0; })   ? "left"
                             : mostly([](QPointF at) { return at.x() > 0; }) ? "right"
                                                                             : "";
        if (!(height + side).isEmpty())
            return ", mostly at the " + (height + side).trimmed();
        return mostly([](QPointF at) { return std::hypot(at.x(), at.y()) < 0.25; }) ? ", mostly in the middle" : "";
    }

    QString example(const QImage& picture, const QList<QPoint>& wrong) const {
        const auto distance = [&](QPoint at) {
            return glm::length(glm::dvec3(channelsAt(picture, at.x(), at.y()) - channelsAt(m_target, at.x(), at.y())));
        };
        const QPoint worst = *std::max_element(wrong.begin(), wrong.end(),
                                               [&](QPoint a, QPoint b) { return distance(a) < distance(b); });
        const auto colour = [&](const QImage& image) {
            return valueText(glm::round(glm::dvec3(channelsAt(image, worst.x(), worst.y())) / 2.55) / 100.0);
        };
        return QString("; pixel %1, %2 is %3, and should be %4")
            .arg(worst.x())
            .arg(m_target.height() - 1 - worst.y())
            .arg(colour(picture), colour(m_target));
    }

    const QImage& m_target;
    Likeness m_likeness;
    QRect m_area;
    int m_slack;
};

} // namespace

QImage pictureOf(const ReadResult& texture) {
    QImage image(texture.size, QImage::Format_RGB32);
    const auto byte = [](double number) { return number > 0 ? qRound(std::min(number, 1.0) * 255) : 0; };
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const Value texel = texture.texel(x, image.height() - 1 - y);
            image.setPixel(x, y, qRgb(byte(texel[0]), byte(texel[1]), byte(texel[2])));
        }
    }
    return image;
}

QByteArray pngOf(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "png");
    return buffer.data();
}

PictureComparison comparePictures(const QImage& target, const QImage& picture, const Likeness& likeness, QRect region) {
    region.moveTop(target.height() - region.y() - region.height());
    const Judge judge(target, likeness, region);
    const QList<QPoint> wrong = judge.wrongPixels(picture);
    // Over a ghost of the target, so that the wrong pixels can be placed: orange where too bright, blue where too dark.
    QImage difference = recoloured(target, [](glm::dvec3 c) { return glm::dvec3(0.06 + (c.r + c.g + c.b) * 0.07); });
    for (const QPoint at : wrong) {
        const glm::ivec3 excess = channelsAt(picture, at.x(), at.y()) - channelsAt(target, at.x(), at.y());
        const double strength = std::min(0.55 + glm::length(glm::dvec3(excess)) / 200, 1.0);
        const glm::ivec3 ink(
            (excess.r + excess.g + excess.b > 0 ? glm::dvec3(255, 150, 40) : glm::dvec3(60, 160, 255)) * strength);
        difference.setPixel(at, qRgb(ink.r, ink.g, ink.b));
    }
    return {pngOf(target), pngOf(picture), pngOf(difference),
            judge.share(wrong) > likeness.outliers ? judge.describe(picture, wrong) : QString()};
}

} // namespace sw
