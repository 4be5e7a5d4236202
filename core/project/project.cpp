#include "core/project/project.h"

#include "core/project/read_course.h"
#include "core/project/schema.h"

#include <QRegularExpression>
#include <glad/gl.h>

namespace sw {
namespace {

constexpr const char* modelExtensions = "obj gltf glb ply stl";
constexpr const char* imageExtensions = "png jpg jpeg tga bmp gif psd ppm pgm hdr exr ktx ktx2";

ClearSpec readClear(const Node& node) {
    if (!node)
        return {};
    if (node.isTable()) {
        requireKnownKeys(node, Section::Clear);
        return {true, node["color"].expr(), node["depth"].expr(), node["stencil"].expr()};
    }
    const bool isSwitch = node.kind == Node::Kind::Boolean;
    if (isSwitch && !node.boolean())
        return {true};
    return {true, isSwitch ? Expr::constant(0) : node.expr(), Expr::constant(1), Expr::constant(0)};
}

/// A value is the attachment's own, whether that is a colour or a depth.
ClearSpec readAttachmentClear(const Node& node) {
    if (!node || node.kind == Node::Kind::Boolean)
        return readClear(node);
    const Expr value = node.expr();
    return {true, value, value, Expr::constant(0)};
}

void readStep(const Node& table, StepSpec& step) {
    step.name = table["name"].string();
    step.location = table.location;
    step.repeat = table["repeat"].expr();
    step.enabled = table["enabled"].expr();
    step.index = table["index"].string();
    step.clear = readClear(table["clear"]);
    for (const Node& query : table["query"].entries()) {
        if (query.isTable())
            requireKnownKeys(query, Section::Query);
        if (query.isTable() && !query["kind"])
            query.fail("a query needs a 'kind'");
        step.queries << QuerySpec{Reference{query.key, query.keyLocation},
                                  queryKinds().choose(query.isTable() ? query["kind"] : query),
                                  query["stream"].expr().integer(Scope(), 0, 0, 3)};
    }
}

CopySpec readCopy(const Node& table) {
    requireKnownKeys(table, Section::Copy);
    if (!table["from"] || !table["to"])
        table.fail("'" + table.key + "' needs 'from' and 'to'");
    return {referenceTo(table["from"]), referenceTo(table["to"]), table["from_offset"].expr(),
            table["to_offset"].expr(),  table["size"].expr(),     table["to_size"].expr(),
            table["from_level"].expr(), table["to_level"].expr(), table["filter"].expr()};
}

class ProjectReader {
public:
    ProjectReader(const Node& root, const QString& folder, FileReader& reader)
        : m_root(root), m_resolve{folder, reader} {
        m_project.folder = folder;
    }

    Project read() {
        readHeader();
        readResources();
        for (const Node& pass : m_root["passes"].asList())
            m_project.passes << readPass(pass);
        if (m_project.passes.isEmpty())
            throw InputError({m_root.location.file, 1, 1},
                             R"(the project has no passes; add [[passes]] with shaders = ["a.frag"])");
        for (const Node& check : m_root["checks"].asList())
            m_project.checks << readCheck(check, m_resolve);
        m_project.teaching = readTeaching(m_root, m_resolve);
        return std::move(m_project);
    }

private:
    void readHeader() {
        // Before anything else, since a newer format may use keys that we would call mistakes.
        if (const Node& format = m_root["format"]; format.real(projectFormat) != projectFormat)
            format.fail(
                format.number > projectFormat
                    ? QString("this project has format %1, and this Shadewright reads format %2; update Shadewright")
                          .arg(format.number)
                          .arg(projectFormat)
                    : QString("'format' must be %1").arg(projectFormat));
        requireKnownKeys(m_root, Section::Top);
        m_project.title = m_root["title"].string(fileNameOf(m_project.folder));
        m_project.description = m_root["description"].string();
        m_project.order = m_root["order"].expr().integer(Scope(), 1000, 0, 1000000);
        for (const Node& technique : m_root["techniques"].asList())
            m_project.techniques << technique.string();
        requireKnownKeys(m_root["thumbnail"], Section::Run);
        m_project.thumbnail = readRun(m_root["thumbnail"], {480, 300}, m_resolve);
        const Node& camera = m_root["camera"];
        requireKnownKeys(camera, Section::Camera);
        m_project.camera = {camera["position"].expr(),    camera["target"].expr(), camera["up"].expr(),
                            camera["fov"].expr(),         camera["near"].expr(),   camera["far"].expr(),
                            camera["orthographic"].expr()};
    }

    void readResources() {
        for (const Node& value : m_root["values"].entries())
            m_project.values << readValue(value);
        for (const Node& buffer : m_root["buffers"].entries())
            m_project.buffers << readBuffer(buffer);
        for (const Node& mesh : m_root["meshes"].entries())
            m_project.meshes << readMesh(mesh, m_resolve);

        TextureSpec screen;
        screen.name = screenName;
        screen.location = {m_root.location.file, 1, 1};
        for (const Node& table : m_root["textures"].entries()) {
            if (findNamed(m_project.buffers, table.key))
                table.failAtKey("a buffer is already named '" + table.key + "'");
            (table.key == screenName ? screen : m_project.textures.emplace_back()) = readTexture(table, m_resolve);
        }
        const Node& screenTable = m_root["textures"][screenName];
        for (const char* key : {"size", "type", "view", "buffer", "file"})
            if (screenTable[key])
                screenTable[key].failAtKey(QString("the screen cannot have a '%1'").arg(key));
        screen.reset = screenTable["reset"].boolean(true);
        if (!screen.hasContents()) {
            screen.fill = m_root["background"] ? m_root["background"].expr() : Expr::constant(0);
            screen.fingerprint += m_root["background"].fingerprint();
        }
        m_project.textures.prepend(screen);
        for (const TextureSpec& texture : m_project.textures) {
            requireResource(texture.view, namesOf(m_project.textures), "texture");
            requireBuffer(texture.buffer);
        }
    }

    static void requireResource(const Reference& reference, const QStringList& names, const QString& what) {
        const QString name = reference.name.endsWith(".next") ? reference.name.chopped(5) : reference.name;
        if (reference && !names.contains(name))
            throw InputError(reference.location, "there is no " + what + " '" + name + "'" + didYouMean(name, names));
    }

    Reference requireBuffer(const Reference& reference) const {
        requireResource(reference, namesOf(m_project.buffers), "buffer");
        return reference;
    }

    /// A file name or a table written in place gets a named mesh of its own.
    Expr readMeshChoice(const Node& node) {
        if (!node.isTable() && !isModelFile(node.string()))
            return node.expr();
        Node table = node;
        if (!node.isTable()) {
            table.kind = Node::Kind::Table;
            table.items = {node};
            table.items[0].key = "file";
        }
        table.key = "mesh_" + QString::number(qHash(table.fingerprint(), 0), 36);
        if (!findNamed(m_project.meshes, table.key)) {
            m_project.meshes << readMesh(table, m_resolve);
            m_project.meshes.last().implicit = true;
        }
        return Expr::parse(table.key, {node.location.file, node.location.line, node.location.column, -1});
    }

    AttributeSpec readAttribute(const Node& node, const Reference& input) const {
        AttributeSpec spec{input};
        if (node.isTable()) {
            requireKnownKeys(node, Section::Attribute);
            if (!node["from"])
                node.fail("an attribute needs 'from'");
        }
        const Node& from = node.isTable() ? node["from"] : node;
        const QString buffer = from.text.section('.', 0, 0);
        if (input && !node.isTable() && !findNamed(m_project.buffers, buffer)) {
            if (from.isText() && !nearestName(buffer, namesOf(m_project.buffers)).isEmpty() &&
                !findNamed(m_project.values, buffer))
                requireBuffer({buffer, from.location});
            spec.constant = node.expr();
            return spec;
        }
        spec.buffer = requireBuffer({from.string().section('.', 0, 0), from.location});
        spec.field = from.text.section('.', 1);
        spec.divisor = node["divisor"].expr();
        spec.first = node["first"].expr();
        return spec;
    }

    QList<AttributeSpec> readAttributes(const Node& node) const {
        QList<AttributeSpec> attributes;
        for (const Node& item : node.asList()) {
            if (item.isTable() && !item["from"])
                for (const Node& entry : item.items)
                    attributes << readAttribute(entry, {entry.key, entry.keyLocation});
            else
                attributes << readAttribute(item, {});
        }
        return attributes;
    }

    DrawSpec readDraw(const Node& own, const Node& pass) {
        requireKnownKeys(own, Section::Draw);
        const auto inherited = [&](const char* key) -> const Node& { return own[key] ? own[key] : pass[key]; };
        DrawSpec draw;
        readStep(own, draw);
        draw.location = own ? own.location : pass.location;
        if (inherited("mesh"))
            draw.mesh = readMeshChoice(inherited("mesh"));
        draw.topology = inherited("topology").expr();
        draw.patchVertices = inherited("patch_vertices").expr();
        draw.count = inherited("count").expr();
        draw.first = inherited("first").expr();
        draw.baseVertex = inherited("base_vertex").expr();
        draw.instances = inherited("instances").expr();
        draw.baseInstance = inherited("base_instance").expr();
        draw.model = inherited("model").expr();
        draw.view = inherited("view").expr();
        draw.projection = inherited("projection").expr();
        draw.attributes = readAttributes(own["attributes"]) + readAttributes(pass["attributes"]);
        draw.indices = requireBuffer(referenceTo(inherited("indices")));
        draw.indirect = requireBuffer(referenceTo(inherited("indirect")));
        draw.condition = referenceTo(inherited("condition"));
        draw.captured = own["capture"].boolean(true);
        draw.uniforms = {own["uniforms"], pass["uniforms"], m_root["uniforms"]};
        for (const Node& table : draw.uniforms)
            table.entries();
        for (const Node* table : {&pass["state"], &own["state"]}) {
            requireKnownKeys(*table, Section::State);
            for (const Node& entry : table->items)
                draw.state[namesOf(stateKeys()).indexOf(entry.key)] = entry.exprs();
        }
        return draw;
    }

    void readDraws(const Node& table, PassSpec& pass) {
        const Node& lists = m_root["objects"];
        QStringList listNames;
        for (const Node& list : lists.entries())
            listNames << list.key;
        for (const Node& item : table["draws"].asList()) {
            const Node& source = item.isText() ? lists.items[item.choice(listNames, "object list")] : item;
            pass.fingerprint += source.fingerprint();
            for (const Node& draw : source.asList())
                pass.draws << readDraw(draw, table);
        }
        if (!table["draws"])
            pass.draws << readDraw({}, table);
    }

    static void readTarget(const Node& node, PassSpec& pass) {
        pass.targetLocation = node ? node.location : pass.location;
        if (!node)
            pass.attachments << AttachmentSpec{Expr::parse(screenName, pass.location)};
        for (const Node& item : node.asList()) {
            if (item.isTable())
                requireKnownKeys(item, Section::Attachment);
            const Node& texture = item.isTable() ? item["texture"] : item;
            if (item["size"] && (texture || node.isList()))
                item["size"].failAtKey("only a target without textures has a 'size' of its own");
            if (!texture && !item["size"])
                item.fail("an attachment needs a 'texture'");
            if (!texture)
                pass.targetSize = item["size"].expr();
            else
                pass.attachments << AttachmentSpec{texture.string() == "none" ? Expr() : texture.expr(),
                                                   item["level"].expr(),
                                                   item["layer"].expr(),
                                                   readAttachmentClear(item["clear"]),
                                                   item["blend"].exprs(),
                                                   item["color_mask"].exprs()};
        }
    }

    QList<ShaderFile> readShaderFiles(const Node& list) const {
        QStringList stages;
        for (const Stage stage : allStages)
            stages << stageName(stage);
        QList<ShaderFile> files;
        for (const Node& item : list.asList()) {
            for (const Node& named : item.isTable() ? item.items : std::vector{item}) {
                if (item.isTable() && !stages.contains(named.key))
                    named.failAtKey("there is no stage '" + named.key + "'" + didYouMean(named.key, stages));
                files << ShaderFile{m_resolve(named).name, named.location,
                                    item.isTable() ? std::optional(Stage(stages.indexOf(named.key))) : std::nullopt};
            }
        }
        return files;
    }

    void readProgram(const Node& table, PassSpec& pass) const {
        ProgramRecipe& program = pass.program;
        program.shaders = readShaderFiles(table["shaders"]);
        if (program.shaders.isEmpty())
            table.fail("a pass needs 'shaders', 'copy' or 'blit'");
        program.common = readShaderFiles(table["common"]);
        for (const Node& define : table["defines"].entries()) {
            const bool isSwitch = define.kind == Node::Kind::Boolean;
            QString text = isSwitch ? "1" : overrideText(define).replace('\n', ' ');
            // In GLSL, 1 / 2 is not 1 / 2.0.
            if (define.hasPoint && text == QString::number(text.toLongLong()))
                text += ".0";
            if (!isSwitch || define.boolean())
                program.defines.append({define.key, text});
        }
        if (table["dialect"])
            program.dialect = Dialect(table["dialect"].choice(dialectKeywords(), "dialect"));
        program.separable = table["separable"].boolean();
        program.coversScreen = std::all_of(pass.draws.begin(), pass.draws.end(), std::mem_fn(&DrawSpec::coversScreen));

        const auto typeOf = [&](const QString& name) {
            const TextureSpec* texture = findNamed(m_project.textures, name);
            return texture ? texture->type : 0;
        };
        const QString target = pass.attachments.value(0).texture.text();
        program.shadertoy.opaque = target == screenName;
        program.shadertoy.cubeFace = typeOf(target) == GL_TEXTURE_CUBE_MAP;
        for (int channel = 0; channel < 4; ++channel) {
            const Node& binding = table["uniforms"][QString("iChannel%1").arg(channel)];
            const unsigned type = typeOf(binding.isTable() ? binding["texture"].text : binding.text);
            program.shadertoy.channelTypes << (!binding                      ? ""
                                               : type == GL_TEXTURE_CUBE_MAP ? "samplerCube"
                                               : type == GL_TEXTURE_3D       ? "sampler3D"
                                                                             : "sampler2D");
        }
    }

    void nameUniquely(const Node& table, PassSpec& pass) const {
        if (findNamed(m_project.passes, pass.name))
            table["name"].fail("another pass is already named '" + pass.name + "'");
        if (!pass.name.isEmpty())
            return;
        const QString base = pass.kind == PassSpec::Kind::Shaders
                                 ? parseShaderFileName(pass.program.shaders.last().path).stem
                             : pass.kind == PassSpec::Kind::Copy ? "copy"
                                                                 : "blit";
        pass.name = base.isEmpty() ? "main" : base;
        for (int number = 2; findNamed(m_project.passes, pass.name); ++number)
            pass.name = base + QString::number(number);
    }

    PassSpec readPass(const Node& table) {
        requireKnownKeys(table, Section::Pass);
        PassSpec pass;
        readStep(table, pass);
        pass.fingerprint = table.fingerprint() + m_root["uniforms"].fingerprint();
        pass.once = table["when"] && table["when"].choice({"frame", "once"}, "time to run") == 1;
        if (const Node& copy = table["copy"] ? table["copy"] : table["blit"]) {
            for (const Node& entry : table.items)
                if (&entry != &copy && !QStringList{"name", "when", "repeat", "index", "enabled"}.contains(entry.key))
                    entry.failAtKey("a pass with '" + copy.key + "' cannot have '" + entry.key + "'");
            pass.kind = copy.key == "copy" ? PassSpec::Kind::Copy : PassSpec::Kind::Blit;
            pass.copy = readCopy(copy);
            for (const Reference& end : {pass.copy.from, pass.copy.to})
                requireResource(end, namesOf(m_project.textures) + namesOf(m_project.buffers), "texture or buffer");
        } else {
            readDraws(table, pass);
            readTarget(table["target"], pass);
            readProgram(table, pass);
            pass.groups = table["groups"].expr();
            pass.threads = table["threads"].expr();
        }
        for (const Node& entry : table["capture"].entries()) {
            CaptureSpec capture{requireBuffer({entry.key, entry.keyLocation})};
            for (const Node& varying : entry.asList())
                capture.varyings << referenceTo(varying);
            pass.captures << capture;
        }
        nameUniquely(table, pass);
        return pass;
    }

    const Node& m_root;
    PathResolver m_resolve;
    Project m_project;
};

bool hasExtension(const QString& path, const char* extensions) {
    return path.contains('.') && QString(extensions).split(' ').contains(path.section('.', -1).toLower());
}

} // namespace

QStringList shapeNames() {
    return {"quad", "plane", "cube", "sphere", "torus", "cylinder", "cone", "teapot"};
}

QStringList patternNames() {
    return {"checker",     "uv_grid",  "noise", "random",         "bricks",          "sky",
            "flat_normal", "keyboard", "sound", "sound_smoothed", "sound_integrated"};
}

bool isModelFile(const QString& path) {
    return hasExtension(path, modelExtensions);
}

bool isImageFile(const QString& path) {
    return hasExtension(path, imageExtensions);
}

void refuseForeignMedia(const QString& path) {
    const bool model = hasExtension(path, "3ds abc blend dae fbx max off usd usda usdz x3d");
    if (model || hasExtension(path, "avif dds heic jxl svg tif tiff webp"))
        throw InputError({path}, "this format cannot be read; convert the file to one of " +
                                     QString(model ? modelExtensions : imageExtensions).replace(" ", ", "));
}

Project readProject(const Node& root, const QString& folder, FileReader& reader) {
    return ProjectReader(root, folder, reader).read();
}

} // namespace sw
